import type { RootContent } from 'mdast';
import { splitTitle, type Container } from './nodes.ts';

const optionLines = /^[\s>]*[a-z_]+:(?: .*)?(?:\r?\n[ \t>]{4,}\S.*)*$/;

/** Parts a `///` block's content from its options, which are indented lines of YAML straight under its header. */
export function splitOptions(
  container: Container,
  source: string,
): { options: Map<string, string>; body: RootContent[] } {
  const { body } = splitTitle(container);
  const [header, first] = [container.position, body[0]?.position];
  const isUnderHeader =
    container.marker.startsWith('/') && header && first?.start.line === header.start.line + 1;
  const written = isUnderHeader ? source.slice(first.start.offset, first.end.offset) : '';
  const isIndented = /^\s/.test(written) || (first?.start.column ?? 0) > (header?.start.column ?? 0);
  if (!isIndented || !optionLines.test(written)) return { options: new Map(), body };
  const pairs = written.matchAll(/([a-z_]+): *['"]?([\w-]*)/g);
  const options = new Map(Array.from(pairs, ([, key = '', value = '']) => [key, value.toLowerCase()]));
  return { options, body: body.slice(1) };
}
