import { fileURLToPath } from 'node:url';
import {
  CodeActionKind,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { actionsAt } from './actions/actions.ts';
import { complete, triggerCharacters } from './completion/complete.ts';
import { findDefinition } from './links/definition.ts';
import { planRename } from './links/rename.ts';
import { Publisher } from './publisher.ts';
import { siteFileAt, type SiteFile } from './site-file.ts';
import { Workspace, type Launch } from './sites/workspace.ts';
import { foldsOf, symbolsOf } from './symbols.ts';

const pollMs = 1000;

const anyFile = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] };

const capabilities: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] },
  completionProvider: { triggerCharacters },
  definitionProvider: true,
  documentSymbolProvider: { label: 'Tabs' },
  foldingRangeProvider: true,
  workspace: { fileOperations: { willRename: anyFile, didRename: anyFile } },
};

/** Answers an editor until it shuts the server down. */
export function serve(connection: Connection, launch: Launch): void {
  const workspace = new Workspace(launch);
  const publisher = new Publisher(connection, workspace);
  const poll = (): void => void (workspace.poll() && publisher.schedule());
  const timer = setInterval(poll, pollMs).unref();
  let hasSnippets = false;

  connection.onInitialize((params) => {
    workspace.roots = rootsOf(params) ?? workspace.roots;
    hasSnippets = params.capabilities.textDocument?.completion?.completionItem?.snippetSupport ?? false;
    return { capabilities, serverInfo: { name: 'tabtour' } };
  });
  connection.onShutdown(() => clearInterval(timer));

  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    workspace.edit(document.uri, { text: document.getText(), version: document.version });
    publisher.schedule();
  });
  documents.onDidClose(({ document }) => {
    workspace.edit(document.uri);
    publisher.schedule();
  });
  documents.onDidSave(poll);
  connection.workspace.onDidRenameFiles(poll);

  /** Answers a request about a document, or with nothing if that is no part of a site. */
  const inSite =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      answer: (source: SiteFile, params: Params) => Result | Promise<Result>,
    ) =>
    (params: Params): Promise<Result | null> =>
      workspace.inTurn(async () => {
        const source = await siteFileAt(workspace, params.textDocument.uri);
        return source ? answer(source, params) : null;
      });

  connection.onDocumentSymbol(inSite(symbolsOf));
  connection.onFoldingRanges(inSite(foldsOf));
  connection.onCompletion(inSite((source, { position }) => complete(source, position, hasSnippets)));
  connection.onDefinition(inSite((source, { position }) => findDefinition(workspace, source, position)));
  connection.onCodeAction((params) => workspace.inTurn(() => actionsAt(workspace, params)));
  connection.workspace.onWillRenameFiles(async ({ files }) => {
    poll();
    const { changes, warnings } = await workspace.inTurn(() => planRename(workspace, files));
    for (const message of warnings)
      await connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    return Object.keys(changes).length > 0 ? { changes } : null;
  });

  documents.listen(connection);
  connection.listen();
}

function rootsOf({ workspaceFolders, rootUri }: InitializeParams): string[] | undefined {
  const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ''];
  const roots = uris.filter((uri) => uri.startsWith('file:')).map((uri) => fileURLToPath(uri));
  return roots.length > 0 ? roots : undefined;
}
