import type { Element } from 'hast';

const color = String.raw`#(?:[\da-f]{3}){1,2}|rgb\([\d\s,]+\)|(?!transparent|none|inherit|initial|unset|current)[a-z]+`;
const backgroundRule = new RegExp(
  String.raw`(?:^|;)\s*background(?:-color)?\s*:\s*(${color})\s*(?:;|$)`,
  'i',
);
const textRule = new RegExp(String.raw`(?:^|;)\s*color\s*:\s*(${color})\s*(?:;|$)`, 'i');
const darkNames =
  /^(?:black|navy|maroon|green|blue|purple|teal|indigo|brown|crimson|firebrick|dim\w+|dark(?!orange|gr[ae]y)\w+)$/i;

/** An author who sets only a background, or only the colour of text, had one theme in mind. This suits the other. */
export function keepReadable({ properties }: Element): void {
  const { style } = properties;
  if (typeof style !== 'string') return;
  const background = backgroundRule.exec(style)?.[1];
  const text = textRule.exec(style)?.[1];
  const add = (rules: string): void => void (properties.style = `${style.replace(/[;\s]*$/, '')}; ${rules}`);

  if (background) {
    // Every colour of the stylesheet follows the scheme, so links and code inside do too.
    const scheme = `color-scheme: ${isDark(background) ? 'dark' : 'light'}`;
    add(/(?:^|;)\s*color\s*:/i.test(style) ? scheme : `${scheme}; color: var(--tt-strong)`);
  } else if (text && !/background/i.test(style)) {
    add(`color: light-dark(${text}, oklch(from ${text} max(l, 0.75) c h))`);
  }
}

/** Whether white text is easier to read on a colour than black. */
function isDark(written: string): boolean {
  const channels = channelsOf(written);
  if (!channels) return darkNames.test(written);
  const [red = 0, green = 0, blue = 0] = channels.map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue < 0.18;
}

function channelsOf(written: string): number[] | undefined {
  if (!written.startsWith('#')) return written.match(/\d+/g)?.map(Number);
  const digits = written.length === '#rgb'.length ? written.replace(/\w/g, '$&$&') : written;
  return digits.match(/\w\w/g)?.map((pair) => parseInt(pair, 16));
}
