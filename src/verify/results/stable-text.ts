import { stripVTControlCharacters } from 'node:util';

/** The compilers and the JVM qualify the page's names with those of the classes that mdoc puts around them. */
export function withoutWrappers(text: string): string {
  return text
    .replace(/ in (?:class|object) (?:MdocApp\d*|MdocSession)\b(?: at line \d+)?/g, '')
    .replace(/(?:repl\.)?(?:MdocSession(?:\.this)?[.$])?MdocApp\d*(?:\.this\.|[.$#])(?=\S)/g, '')
    .replace(/(?:(?:class|object) )?(?:repl\.)?(?:MdocSession[.$])?MdocApp\d*\b/g, 'the example');
}

/** The JVM's name for a function, with its address in memory. */
const lambda = /(?<![\w.$])[\w.$]*\$Lambda(?:\$\d+)?\/(?:0x)?[\da-f]+(?:@[\da-f]+)?/g;
/** What the default `toString` writes after a class's name. An e-mail address goes on after the digits. */
const identityHash = /(?<![\w$])((?:[A-Z]|[a-z]*\$)[\w$]*;?)@[\da-f]{5,8}(?![\w-]|\.\w)/g;
/** What a ClassCastException says of class loaders, which here are mdoc's. */
const loaders = / \((?:[^()\n]* )?(?:is|are) in unnamed module of loader [^()\n]*\)/g;
/** An object's address in Python and Ruby: `<Point object at 0x7f3a…>`, `#<Point:0x000055…>`. */
const address = /(?<= at |\w:)0x[\da-f]{8,16}(?=[> ])/gi;

/** Output as it is recorded: the same on every run and every machine, and with no terminal codes. */
export function stableText(text: string): string {
  return withoutWrappers(stripVTControlCharacters(text).replace(lambda, '<function>'))
    .replace(identityHash, '$1@…')
    .replace(loaders, '')
    .replace(/\$anon\$\d+/g, '$anon')
    .replace(address, '0x…')
    .replaceAll('\r\n', '\n');
}
