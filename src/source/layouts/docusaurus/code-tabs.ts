import { indentOf, standIn } from '../../snippets/lines.ts';
import type { Preprocessor } from '../../snippets/reader.ts';
import { asAttribute } from '../../snippets/values.ts';

/** Rewrites version 1's tabs, which are comments around and between their blocks, as version 2's. */
export const codeTabs: Preprocessor = {
  applies: (text) => text.includes('<!--DOCUSAURUS_CODE_TABS-->'),
  run(lines, reader) {
    const fences = reader
      .mapCode(lines)
      .leaves.flatMap(({ type, position }) => (type === 'code' && position) || []);
    const isCode = (line: number): boolean =>
      fences.some(({ start, end }) => start.line <= line && line <= end.line);
    let place: 'outside' | 'group' | 'tab' = 'outside';

    function tagsOf(comment: string): string[] | undefined {
      const closing = place === 'tab' ? ['</TabItem>'] : [];
      if (place === 'outside') {
        if (comment !== 'DOCUSAURUS_CODE_TABS') return undefined;
        place = 'group';
        return ['<Tabs>'];
      }
      place = comment === 'END_DOCUSAURUS_CODE_TABS' ? 'outside' : 'tab';
      return [...closing, place === 'tab' ? `<TabItem label=${asAttribute(comment)}>` : '</Tabs>'];
    }

    return lines.flatMap((line, index) => {
      const comment = /^\s*<!--(.*?)-->\s*$/.exec(line.text)?.[1]?.trim();
      const tags = comment && !isCode(index + 1) ? tagsOf(comment) : undefined;
      return tags ? ['', ...tags, ''].map((text) => standIn(line, indentOf(line.text) + text)) : [line];
    });
  },
};
