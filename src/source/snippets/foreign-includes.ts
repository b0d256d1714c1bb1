import { warning } from '../../diagnostics/diagnostic.ts';
import type { Preprocessor } from './reader.ts';

const syntaxes = [
  { pattern: /^\s*-+8<-+\s+["']/, generator: 'MkDocs', from: 'mkdocs' },
  { pattern: /^\s*<!--\s*@include:/, generator: 'VitePress', from: 'vitepress' },
];

/** Warns of includes that are left over because they are another generator's, whose paths mean nothing here. */
export const foreignIncludes: Preprocessor = {
  applies: (text) => text.includes('8<-') || text.includes('@include:'),
  run(lines, reader) {
    const code = reader.mapCode(lines);
    for (const [index, line] of lines.entries()) {
      const syntax = syntaxes.find(({ pattern }) => pattern.test(line.text));
      if (!syntax || !code.isProse(index)) continue;
      const message = `this include is ${syntax.generator}'s, and is read only in a ${syntax.generator} project`;
      const hint = `Run tabtour in the project's root, or with --from ${syntax.from}.`;
      reader.report(line, warning('snippet', message, hint));
    }
    return lines;
  },
};
