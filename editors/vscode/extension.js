import { commands, window, workspace } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { findTabtour } from './find-tabtour.js';

const pages = '*.{md,mdx,markdown,mkdown,mkdn,mkd,html}';
const settingsFiles = '{*.yml,*.yaml,tabtour.config.*}';

/** For each workspace folder, by its URI, a promise of the client once it has started. */
const clients = new Map();
let output;

export function activate(context) {
  output = window.createOutputChannel('tabtour', { log: true });
  context.subscriptions.push(
    output,
    commands.registerCommand('tabtour.restart', restart),
    workspace.onDidOpenTextDocument(({ uri }) => start(uri)),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('tabtour') && restart()),
  );
  startAll();
}

export async function deactivate() {
  const stopping = [...clients.values()].map(async (started) => (await started)?.dispose());
  clients.clear();
  await Promise.allSettled(stopping);
}

async function restart() {
  await deactivate();
  startAll();
}

function startAll() {
  if (!workspace.isTrusted) output.info('This workspace is not trusted, so tabtour is not started.');
  for (const { uri } of [...workspace.textDocuments, ...(workspace.workspaceFolders ?? [])]) start(uri);
}

/** Starts the server of the workspace folder that holds a file, if tabtour is installed for that file. */
function start(uri) {
  const folder = workspace.getWorkspaceFolder(uri);
  // The project's tabtour, its configuration and its plugins are all code that came with the workspace.
  if (!workspace.isTrusted || uri.scheme !== 'file' || !folder || clients.has(String(folder.uri))) return;

  const settings = workspace.getConfiguration('tabtour', folder);
  const [command, ...args] = commandFor(uri, settings);
  if (!command) {
    if (uri === folder.uri) output.info(`tabtour is not installed in ${folder.name} itself.`);
    return;
  }
  const server = {
    command,
    args: [...args, 'lsp', ...settings.get('arguments')],
    options: { cwd: folder.uri.fsPath },
  };
  const inFolder = (names) => ({
    scheme: 'file',
    pattern: { baseUri: String(folder.uri), pattern: `**/${names}` },
  });
  const client = new LanguageClient('tabtour', 'tabtour', server, {
    documentSelector: [inFolder(pages), inFolder(settingsFiles)],
    workspaceFolder: folder,
    outputChannel: output,
  });
  // A client that fails to start tells the user why.
  const started = client.start().then(
    () => client,
    () => undefined,
  );
  clients.set(String(folder.uri), started);
}

function commandFor(uri, settings) {
  const own = settings.get('command');
  if (own.length > 0) return own;
  const script = findTabtour(uri.fsPath);
  return script ? ['node', script] : [];
}
