// Stands in for MdocDriver.java, so that everything around it is tested on a machine without Java.
// A line of the script such as `compile!` gets a message of that kind; `die!` and `hang!` get no answer.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

// Asked to compile the driver.
if (process.argv.includes('-m')) process.exit(0);

const replyMark = process.argv.at(-2);
const record = (event) => appendFileSync(join(process.env.STAND_IN_FOLDER, 'events'), `${event}\n`);

record('jvm');
record(JSON.stringify({ cwd: process.cwd(), args: process.argv.slice(2) }));
for await (const request of createInterface({ input: process.stdin })) {
  const [, name, markdown] = request.split(' ');
  const lines = Buffer.from(markdown, 'base64').toString().split('\n');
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
