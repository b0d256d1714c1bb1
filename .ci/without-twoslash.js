// Prints a site's expected pages without the code that has Twoslash's own lines. The expectations come from a
// VitePress without Twoslash, which shows those lines, and tabtour cuts them as their author meant.
import { readFileSync } from 'node:fs';

const twoslashLine = /\/\/(?:---cut|\^[?|]|@noErrors|@errors)/;
const pages = JSON.parse(readFileSync(process.argv[2], 'utf8'));
for (const page of Object.values(pages)) page.code = page.code?.filter((code) => !twoslashLine.test(code));
console.log(JSON.stringify(pages));
