import { parseDocument, visit, type Document, type YAMLError } from 'yaml';
import { withoutMarkers } from '../../plugins/markers.ts';

const quotedOrBracketed =
  /(?<=^[ -]*(?:[\w-]+: +)?)(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*'|\[[^[\]]*\])(?= *(?:#.*)?$)/gm;
const exponentWithoutPoint = /^[-+]?\d+e[-+]?\d+$/i;
const truth = /^(?:yes|on)$/i;
const falsehood = /^(?:no|off)$/i;

/** In YAML 1.1, `yes`, `no`, `on` and `off` are booleans, and a number with an exponent needs a point. */
export type YamlVersion = '1.1' | '1.2';

/** Parses YAML, and passes over the slips that the generators' own parsers accept. */
export function parseYamlDocument(typed: string, version: YamlVersion): Document.Parsed {
  // A non-breaking space looks right after a key, but would make the line one word.
  const source = typed.replace(/^([ -]*[\w-]+:)\u00A0/gm, '$1 ');
  let document = parse(source);
  if (document.errors.length > 0) {
    // The later lines of a quoted or bracketed value need no indentation.
    const joined = parse(source.replace(quotedOrBracketed, (value) => value.replaceAll('\n', ' ')));
    if (joined.errors.length === 0) document = joined;
  }
  visit(document, {
    Scalar(place, scalar) {
      const { value, type } = scalar;
      // A commit's hash such as 12e4567 is text.
      if (version === '1.1' && typeof value === 'number' && exponentWithoutPoint.test(scalar.source ?? ''))
        scalar.value = scalar.source;
      if (typeof value !== 'string' || place === 'key') return;
      const isBoolean = version === '1.1' && type === 'PLAIN' && (truth.test(value) || falsehood.test(value));
      scalar.value = isBoolean ? truth.test(value) : withoutMarkers(value);
    },
  });
  return document;
}

function parse(source: string): Document.Parsed {
  const document = parseDocument(source, {
    uniqueKeys: false,
    prettyErrors: false,
    merge: true,
    logLevel: 'error',
  });
  // A value may start with a variable, since mdoc fills that in before YAML is read.
  const isVariable = ({ code, pos }: YAMLError): boolean =>
    code === 'BAD_SCALAR_START' && /^@\w+@/.test(source.slice(pos[0]));
  document.errors = document.errors.filter(
    (fault) => !fault.message.startsWith('Comments must be separated') && !isVariable(fault),
  );
  return document;
}
