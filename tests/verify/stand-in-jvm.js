// Stands in for MdocDriver.java, so that everything around it is tested on a machine without Java.
// A line of the script such as `compile!` gets a message of that kind; `die!` and `hang!` get no answer.
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const replyMark = process.argv.at(-2);
const record = (event) => appendFileSync(join(process.env.STAND_IN_FOLDER, 'events'), `${event}\n`);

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
  console.log(`noise from a child process\n${replyMark}${JSON.stringify({ messages, statements })}`);
}
record('input closed');
