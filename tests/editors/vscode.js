import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { launchChromium } from '../support/chromium.js';
import { checkout, environment } from '../support/command.js';
import { findProgram } from '../support/find-program.js';
import { folderOf } from '../support/folder.js';

const codeServer = process.env.CODE_SERVER_PATH || findProgram(['code-server']);
const extension = join(checkout, 'editors/vscode/tabtour.vsix');

/** Why VS Code cannot be tried here, if it cannot. */
export const missing =
  (!codeServer && 'code-server was not found. Put it on PATH, or name it in CODE_SERVER_PATH.') ||
  (!existsSync(extension) && 'The extension is not packed. Run `npm run pack:vscode`.');

/** conda-forge's script takes any Node from PATH, and hangs on the tests' own. Its extensions must still find that one. */
function commandOf(program) {
  const entry = join(dirname(program), '../share/code-server/out/node/entry.js');
  return existsSync(entry) ? [join(dirname(program), 'node'), entry] : [program];
}

const settings = {
  'security.workspace.trust.startupPrompt': 'always',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'telemetry.telemetryLevel': 'off',
  'git.enabled': false,
  'files.autoSave': 'off',
  'editor.editContext': false,
};

/** Opens a folder in VS Code, with the packed extension installed, no marketplace, and nothing sent anywhere. */
export async function openVsCode(folder) {
  const home = folderOf({ 'data/User/settings.json': JSON.stringify(settings) });
  const env = { ...environment(), XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: '{}' };
  // VS Code would otherwise give its extensions the PATH of a login shell.
  env.VSCODE_CLI = '1';
  const [program, ...start] = commandOf(codeServer);
  const folders = ['--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')];
  await promisify(execFile)(program, [...start, ...folders, '--install-extension', extension], { env });

  const flags = [
    '--bind-addr',
    '127.0.0.1:0',
    '--auth',
    'none',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
  ];
  // In a group of its own, so that the processes which it starts end with it.
  const server = spawn(program, [...start, ...folders, ...flags], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(server, 'exit');
  let browser;
  const close = async () => {
    await browser?.close();
    if (server.exitCode === null) process.kill(-server.pid);
    await ended;
  };
  try {
    const url = await addressOf(server, ended);
    browser = await launchChromium();
    const page = await browser.newPage({ viewport: { width: 1200, height: 750 } });
    page.setDefaultTimeout(60_000);
    await page.route(
      (address) => address.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    await page.goto(`${url}?folder=${encodeURIComponent(folder)}`);
    const logs = () => globSync(join(home, 'data/logs/**/tabtour.log'));
    return {
      page,
      close,
      log: () =>
        logs()
          .map((file) => readFileSync(file, 'utf8'))
          .join(''),
    };
  } catch (thrown) {
    await close();
    throw thrown;
  }
}

function addressOf(server, ended) {
  return new Promise((resolve, reject) => {
    let output = '';
    server.stdout.on('data', (text) => {
      const address = /listening on (http:\S+)/.exec((output += text))?.[1];
      if (address) resolve(address);
    });
    ended.then(() => reject(new Error(`code-server ended:\n${output}`)));
  });
}
