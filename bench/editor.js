import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { median, residentMegabytes, tabtour } from './measure.js';

const keystrokesInARun = 15;

/** From a keystroke to the diagnostics of that very text, as an editor's client sees them. */
export async function benchEditor({ project, edited, scratch, runs }) {
  const longest = project.pages.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  const times = {};
  const note = (name, ...more) => (times[name] ??= []).push(...more);
  let megabytes = 0;
  for (let run = 0; run < runs; run++) {
    const started = performance.now();
    const editor = await startEditor(project.folder, scratch);
    try {
      await editor.show(edited, edited.text);
      note('command to first diagnostics', performance.now() - started);
      note('keystroke to diagnostics', ...(await typeIn(editor, edited, atEnd)));
      note('the same, in front matter', ...(await typeIn(editor, edited, inFrontMatter)));
      await editor.show(longest, longest.text);
      note('the same, in the longest page', ...(await typeIn(editor, longest, atEnd)));
      megabytes = Math.max(megabytes, await residentMegabytes(editor.pid));

      const renaming = performance.now();
      await editor.planRename(edited.file, edited.file.replace(/\.\w+$/, '-moved$&'));
      note('the edits for a renamed page', performance.now() - renaming);
    } finally {
      await editor.stop();
    }
  }
  const rows = Object.entries(times).map(([name, all]) => [
    name,
    { ms: Math.round(median(all)), slowest: Math.round(Math.max(...all)) },
  ]);
  return { ...Object.fromEntries(rows), memory: { MB: Math.round(megabytes) } };
}

const atEnd = ({ text }, typed) => `${text}\n\n${typed}`;

const inFrontMatter = ({ text, present }, typed) =>
  present ? text.replace('---\n', `---\nnote: ${typed}\n`) : `---\nnote: ${typed}\n---\n${text}`;

async function typeIn(editor, page, textWith) {
  const times = [];
  for (let count = 1; count <= keystrokesInARun; count++) {
    await setTimeout(150);
    const started = performance.now();
    await editor.show(page, textWith(page, 'a'.repeat(count)));
    times.push(performance.now() - started);
  }
  return times;
}

async function startEditor(folder, cwd) {
  const server = spawn(process.execPath, [tabtour, 'lsp', folder], {
    cwd,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const client = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uriOf = (file) => pathToFileURL(file).href;
  const opened = new Set();
  let version = 0;
  let waiting;
  client.onNotification(
    'textDocument/publishDiagnostics',
    (report) => report.version === version && waiting.resolve(),
  );
  client.onNotification('window/showMessage', ({ message }) => waiting.reject(new Error(message)));
  client.onClose(() => waiting?.reject(new Error('the server ended')));
  client.listen();
  await client.sendRequest('initialize', {
    processId: process.pid,
    rootUri: uriOf(folder),
    capabilities: {},
  });

  return {
    pid: server.pid,
    /** Gives a page a text, and waits for its diagnostics. */
    async show({ file }, text) {
      waiting = Promise.withResolvers();
      const textDocument = { uri: uriOf(file), version: ++version };
      if (opened.has(file))
        await client.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
      else
        await client.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: 'markdown', text },
        });
      opened.add(file);
      await waiting.promise;
    },
    planRename: (from, to) =>
      client.sendRequest('workspace/willRenameFiles', {
        files: [{ oldUri: uriOf(from), newUri: uriOf(to) }],
      }),
    async stop() {
      server.stdin.end();
      if (server.exitCode === null) await once(server, 'close');
    },
  };
}
