import { bundledLanguagesInfo } from 'shiki/langs';

const plain = ['', 'text', 'txt', 'plain', 'plaintext', 'none', 'nohighlight', 'no-highlight', 'output'];
/** Formats that docs often name, and for which Shiki has no grammar. They are plain text, with no warning. */
const uncolored = [
  ...['ascii', 'tree', 'treeview', 'gitignore', 'dockerignore', 'npmignore', 'ignore', 'gitattributes'],
  ...['bnf', 'ebnf', 'abnf', 'dot', 'graphviz', 'promql', 'rego', 'smithy', 'thrift', 'cron', 'crontab'],
  ...['url', 'uri', 'pytb', 'stacktrace', 'pseudocode', 'requirements', 'procfile', 'caddyfile'],
];
/** The names that Rouge (Jekyll), Prism (Docusaurus), Pygments (MkDocs) and GitHub have for Shiki's grammars. */
const otherNames = {
  scala: ['sbt', 'sc', 'scala3'],
  shellsession: ['terminal', 'shell_session', 'shell-session', 'sh-session', 'bash-session'],
  shellscript: ['ksh'],
  powershell: ['pwsh', 'posh', 'ps1con', 'pwsh-session'],
  bat: ['batchfile', 'dosbatch', 'winbatch', 'doscon', 'dos'],
  ini: ['conf', 'config', 'cfg', 'dosini', 'editorconfig', 'gitconfig', 'property', 'jproperties'],
  dotenv: ['env'],
  diff: ['patch', 'udiff'],
  go: ['golang'],
  groovy: ['gradle', 'jenkinsfile'],
  python: ['python3', 'py3', 'python2', 'pycon', 'ipython', 'starlark', 'bazel'],
  ruby: ['irb', 'rbcon', 'gemfile'],
  javascript: ['node', 'es6'],
  json: ['webmanifest', 'geojson'],
  jsonl: ['ndjson'],
  html: ['markup', 'xhtml', 'htm'],
  xml: ['svg', 'rss', 'atom', 'plist', 'xsd', 'xaml', 'csproj'],
  xsl: ['xslt'],
  jinja: ['jinja2', 'django', 'html+jinja', 'html+django', 'nunjucks', 'njk'],
  markdown: ['markdoc', 'mdoc'],
  sql: ['mysql', 'postgres', 'postgresql', 'psql', 'sqlite', 'sqlite3', 'tsql', 'plpgsql'],
  c: ['h'],
  cpp: ['cxx', 'hpp', 'arduino'],
  csharp: ['dotnet'],
  'objective-c': ['objectivec', 'obj-c'],
  vb: ['vbnet', 'vba', 'visual-basic'],
  elixir: ['iex', 'ex', 'exs'],
  docker: ['containerfile'],
  apache: ['apacheconf', 'htaccess'],
  hcl: ['hocon'],
};

/** The bundled grammar for each name that a fence may have. */
export const grammars = new Map([
  ...Object.entries(otherNames).flatMap(([id, names]) => names.map((name) => [name, id] as const)),
  ...bundledLanguagesInfo.flatMap(({ id, aliases = [] }) =>
    [id, ...aliases].map((name) => [name, id] as const),
  ),
]);

export const builtInLanguages: ReadonlySet<string> = new Set([
  ...plain,
  ...uncolored,
  'ansi',
  ...grammars.keys(),
]);
