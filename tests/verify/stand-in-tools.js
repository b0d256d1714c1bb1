// Stands in for `java` and `mvn`, so that everything around them is tested on a machine with neither.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const [tool, ...rest] = process.argv.slice(2);
const { STAND_IN_FOLDER: folder, STAND_IN_MODULES: modules = 'jdk.compiler@17.0.1' } = process.env;
const record = (event) => appendFileSync(join(folder, 'events'), `${event}\n`);

function maven() {
  record('mvn');
  if (readFileSync('pom.xml', 'utf8').includes('no-such-library')) {
    console.log(
      '[ERROR] Could not find artifact no-such-library -> [Help 1]\n[ERROR] \n[ERROR] Re-run Maven',
    );
    process.exit(1);
  }
  writeFileSync(join(folder, 'fetched.jar'), '', { flag: 'a' });
  writeFileSync('tree.txt', '');
  writeFileSync('classpath.txt', join(folder, 'fetched.jar'));
}

/** A line of the script such as `compile!` gets a message of that kind; `die!` and `hang!` get no answer. */
async function driver() {
  record('jvm');
  for await (const request of createInterface({ input: process.stdin })) {
    const name = request.split(' ')[1];
    const lines = readFileSync(name, 'utf8').split('\n');
    if (!name.endsWith('page1.md')) record('page');
    if (lines.includes('die!')) process.exit(1);
    if (lines.includes('hang!')) continue;
    const messages = lines.flatMap((text, line) =>
      text.endsWith('!') ? [{ kind: text.slice(0, -1), line, column: 0, text: 'as asked' }] : [],
    );
    const statements = [{ firstLine: 1, lastLine: 1, isDefinition: false, output: '' }];
    console.log(`noise from a child process\n${rest.at(-2)}${JSON.stringify({ messages, statements })}`);
  }
  record('input closed');
}

if (tool === 'mvn') maven();
else if (rest[0] === '--list-modules') console.log(modules);
else await driver();
