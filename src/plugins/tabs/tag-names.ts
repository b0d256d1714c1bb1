/** The tags that the Markdown parser handles. */
export const blockTagNames = ['tabs', 'tab', 'altDetails', 'only'].flatMap((name) => [name, `end${name}`]);

/** Liquid's tags that have an end tag. */
export const liquidBlockNames = [
  'if',
  'unless',
  'case',
  'for',
  'tablerow',
  'capture',
  'comment',
  'raw',
  'highlight',
];

/** The tags that Liquid handles, before the Markdown is parsed. */
export const liquidTagNames = [
  ...liquidBlockNames.flatMap((name) => [name, `end${name}`]),
  ...['else', 'elsif', 'when', 'break', 'continue', 'assign', 'cycle', 'increment', 'decrement', 'echo', '#'],
  ...['include', 'include_relative', 'link', 'post_url'],
];
