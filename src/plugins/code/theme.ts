import type { ThemeRegistration } from 'shiki/core';

/** Each kind of token, and the TextMate scopes that belong to it. The stylesheet gives the kinds their colours. */
const scopes = {
  comment: ['comment', 'punctuation.definition.comment'],
  keyword: [
    'keyword',
    'storage',
    'variable.language',
    'entity.name.tag',
    'markup.heading',
    'punctuation.definition.template-expression',
  ],
  string: ['string', 'punctuation.definition.string', 'markup.inline.raw'],
  number: ['constant', 'support.constant'],
  type: [
    'entity.name.class',
    'entity.name.type',
    'entity.other.inherited-class',
    'support.type',
    'support.class',
    'storage.type.java',
    'storage.type.generic.java',
    'storage.type.object.array.java',
    'entity.other.attribute-name',
  ],
  name: ['entity.name.function', 'support.function', 'entity.name.command'],
  added: ['markup.inserted'],
  removed: ['markup.deleted'],
  plain: [
    'keyword.operator',
    'meta.template.expression',
    'meta.embedded',
    'string.unquoted.argument',
    'storage.modifier.import',
    'storage.modifier.package',
  ],
};

/** A theme whose "colours" are class names, so that one pass serves the light and the dark theme. */
export const classTheme: ThemeRegistration = {
  name: 'classes',
  type: 'light',
  fg: 'tt-plain',
  bg: 'tt-plain',
  settings: Object.entries(scopes).map(([kind, scope]) => ({
    scope,
    settings: { foreground: `tt-${kind}` },
  })),
};
