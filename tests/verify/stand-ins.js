import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, onTestFinished, vi } from 'vitest';
import { start } from '../support/command.js';
import { folderWith, verifyFolder } from './pages.js';

const standIn = fileURLToPath(new URL('./stand-in-jvm.js', import.meta.url));

/** They need nothing on PATH, and note in the file `events` what they were asked to do. */
const standIns = {
  java: `#!/bin/sh
[ "$1" = --list-modules ] && echo "\${STAND_IN_MODULES:-jdk.compiler@17.0.1}" && exit
exec '${process.execPath}' '${standIn}' "$@"`,
  mvn: `#!/bin/sh
echo mvn >> "$STAND_IN_FOLDER/events"
while read -r line; do
  echo "$line" >> "$STAND_IN_FOLDER/poms"
  case "$line" in *absent*) echo '[ERROR] Could not find artifact a:absent_3' && exit 1;; esac
done < pom.xml
[ -n "$STAND_IN_FAILURE" ] && echo "$STAND_IN_FAILURE" && exit 1
: >> "$STAND_IN_FOLDER/fetched.jar" > tree.txt
echo "$STAND_IN_FOLDER/fetched.jar" > classpath.txt`,
};

/** A folder of pages on a machine that has stand-ins for these tools, and nothing else. */
export function setUp(files, tools = ['java', 'mvn']) {
  const bin = folderWith(Object.fromEntries(tools.map((tool) => [tool, standIns[tool]])));
  for (const tool of tools) chmodSync(join(bin, tool), 0o755);
  const [folder, cache, scratch] = [folderWith(files), folderWith({}), folderWith({})];
  const env = { PATH: bin, JAVA_HOME: '', STAND_IN_FOLDER: bin, TABTOUR_CACHE_DIR: cache, TMPDIR: scratch };
  const log = join(bin, 'events');
  const events = () => (existsSync(log) ? readFileSync(log, 'utf8').split('\n') : []);
  onTestFinished(() => vi.unstubAllEnvs());
  return {
    ...{ folder, cache, scratch, bin, env },
    options: {},
    families: [],
    write: (name, text) => writeFileSync(join(folder, name), text),
    /** The working folder and the arguments of each JVM of the latest run. */
    launches: () => events().flatMap((event) => (event.startsWith('{') ? JSON.parse(event) : [])),
    /** How often something happened in the latest run. */
    count: (event) => events().filter((e) => e === event).length,
    run(request) {
      rmSync(log, { force: true });
      for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
      return verifyFolder(
        folder,
        { verify: this.options, families: this.families },
        { cacheFor: folder, ...request },
      );
    },
    command: (...flags) => start(['verify', '.', ...flags], { cwd: folder, env }),
  };
}

export const posix = describe.skipIf(process.platform === 'win32');
