import { cut, type Traced } from '../tracing/trace.ts';

const main = /(<main\b[^>]*>)([^]*)<\/main\s*>/i;
const body = /(<body\b[^>]*>)([^]*?)(?:<\/body\s*>|$)/i;

/** Whether a layout made a whole HTML document, with no `<main>` to tell its content from the old site's frame. */
export function isBareFrame({ text }: Traced): boolean {
  return body.test(text) && !main.test(text);
}

/** What a layout made of `content`, without what tabtour's own page has: the document around it, and the title. */
export function withoutFrame(output: Traced, title: string, content = ''): Traced {
  // The content may itself show `<body>`, as code.
  const own = ({ text }: Traced): string =>
    content ? text.replaceAll(content, ' '.repeat(content.length)) : text;
  let inner = output;
  const frame = main.exec(own(output)) ?? body.exec(own(output));
  if (frame) {
    const [, opening = '', inside = ''] = frame;
    const start = frame.index + opening.length;
    inner = cut(cut(output, start + inside.length, output.text.length), 0, start);
  }
  const heading = /<h1\b[^>]*>([^<]*)<\/h1>/i.exec(own(inner));
  return heading?.[1]?.trim() === title
    ? cut(inner, heading.index, heading.index + heading[0].length)
    : inner;
}

/** Whether a reader would see nothing of some Markdown or HTML. */
export function showsNothing(text: string): boolean {
  const boxes =
    /<\/?(?:div|section|article|main|header|footer|aside|nav|p|span|ul|ol|dl|table|tbody|h\d|br)\b[^<>]*>/;
  return !/\S/.test(text.replace(/<!--[^]*?(?:-->|$)/g, '').replace(new RegExp(boxes, 'gi'), ''));
}
