export interface Flag {
  /** What its value is called, if it takes one. */
  value?: string;
  help: string;
}

export interface Command {
  /** `[dir]` if the folder is optional, `<dir>` if it is needed. */
  argument?: string;
  help: string;
  flags: Record<string, Flag>;
}

const out: Flag = { value: 'DIR', help: 'The folder of the built site (default: dist)' };
const port: Flag = { value: 'N', help: 'The port to listen on (default: 4321, or the next free one)' };
const from: Flag = {
  value: 'GENERATOR',
  help: 'What the pages were written for: plain, jekyll, docusaurus, mkdocs, vitepress or starlight',
};
const variable: Flag = {
  value: 'NAME=VALUE',
  help: 'Set a variable, over the `variables` option. May be repeated',
};
const strict: Flag = { help: 'Fail on warnings too' };
const noCache: Flag = { help: 'Neither read nor write the cache' };

export const commands: Record<string, Command> = {
  dev: {
    argument: '[dir]',
    help: 'Serve the pages, and show each change as it is saved',
    flags: {
      from,
      var: variable,
      port,
      host: { value: 'H', help: 'The address to listen on (default: 127.0.0.1)' },
    },
  },
  build: {
    argument: '[dir]',
    help: 'Build the static site',
    flags: {
      from,
      var: variable,
      out,
      base: { value: '/path/', help: 'The path that the site is served under' },
      site: { value: 'URL', help: "The site's address, for the sitemap and canonical links" },
      strict,
      'no-cache': noCache,
    },
  },
  preview: { help: 'Serve a built site', flags: { out, port } },
  check: {
    argument: '[dir]',
    help: 'Report faults in pages, links, order and translations, without building',
    flags: {
      from,
      var: variable,
      strict,
      format: { value: 'text|json|github', help: 'How to report (default: text)' },
    },
  },
  verify: {
    argument: '[dir]',
    help: "Compile and run the examples with each version's compiler",
    flags: {
      from,
      var: variable,
      page: { value: 'GLOB', help: 'Verify only the pages that match. May be repeated' },
      write: { help: "Record the examples' results, for the pages to show" },
      infer: { help: 'Give an unmarked fence the modifiers of its counterpart in the other tab' },
      'no-cache': noCache,
    },
  },
  lsp: {
    argument: '[dir]',
    help: 'Help an editor, over the Language Server Protocol on standard input and output',
    flags: { from, var: variable, stdio: { help: 'Changes nothing. Some editors pass it' } },
  },
  init: { argument: '<dir>', help: 'Write a small working site', flags: {} },
};
