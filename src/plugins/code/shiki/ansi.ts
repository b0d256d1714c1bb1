import { stripVTControlCharacters } from 'node:util';
import type { ShikiTransformer, ThemedToken, ThemeRegistration } from 'shiki/core';

/** Its own colour is white, so that Shiki has one to dim. */
export const ansiTheme: ThemeRegistration = {
  name: 'ansi',
  type: 'dark',
  fg: '#ffffff',
  bg: '#000000',
  settings: [],
  // Shiki's own blue and green lie halfway to cyan.
  colors: {
    'terminal.ansiBlue': '#0000ff',
    'terminal.ansiBrightBlue': '#0000ff',
    'terminal.ansiGreen': '#00ff00',
    'terminal.ansiBrightGreen': '#00ff00',
  },
};

/** In the order of the colour wheel. */
const hues = ['red', 'yellow', 'green', 'cyan', 'blue', 'magenta'];
/** In the order of the bits of a token's `fontStyle`. */
const fontStyles = ['italic', 'bold', 'underline', 'strike'];

/** Gives a terminal's colours as classes, so that the stylesheet can keep them readable in both themes. */
export const ansiClasses: ShikiTransformer = {
  span(element, _, __, ___, token) {
    const names = classesOf(token).map((name) => `tt-ansi-${name}`);
    element.properties = names.length > 0 ? { class: names.join(' ') } : {};
  },
};

/** Drops the sequences that move the cursor or make links, which Shiki would show. */
export function withColorsOnly(text: string): string {
  // eslint-disable-next-line no-control-regex -- the sequences start with a control character
  const pieces = text.split(/(\u001B\[[\d;]*m)/);
  return pieces.map((piece, index) => (index % 2 === 0 ? stripVTControlCharacters(piece) : piece)).join('');
}

function classesOf({ color = '', bgColor = '', fontStyle = 0 }: ThemedToken): string[] {
  const styles = fontStyles.filter((_, bit) => fontStyle & (1 << bit));
  const background = hueOf(bgColor);
  if (background) return [background, 'filled', ...styles];
  const hue = hueOf(color);
  if (hue) return [hue, ...styles];
  // Shiki dims a colour by making it translucent.
  const isDim = color.length > '#rrggbb'.length || /^#[5-9a]/i.test(color);
  return isDim ? ['dim', ...styles] : styles;
}

/** The nearest of a terminal's six colours. A grey has none. */
function hueOf(color: string): string | undefined {
  const [red = 0, green = 0, blue = 0] =
    color.match(/[\da-f]{2}/gi)?.map((digits) => parseInt(digits, 16)) ?? [];
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < 40) return undefined;
  const angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  return hues.at(Math.round(angle / (Math.PI / 3)));
}
