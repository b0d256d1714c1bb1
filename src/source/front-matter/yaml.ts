import { isAlias, isMap, isScalar, visit, type Document, type YAMLError } from 'yaml';
import {
  error,
  placeAt,
  warning,
  type Diagnostic,
  type UnplacedDiagnostic,
} from '../../diagnostics/diagnostic.ts';
import type { TextFile } from '../files/decode.ts';
import { limits } from '../limits.ts';
import { toPlainData, Unquoted } from './as-typed.ts';
import { parseYamlDocument, type YamlVersion } from './yaml-document.ts';

export interface Yaml {
  value: unknown;
  /** For each top-level key, its offset in the file and, for a number or the like, its value as typed. */
  keys: Map<string, { offset: number; typed?: string }>;
  diagnostics: Diagnostic[];
}

/** What YAML reads as a time, if it has no quotes. */
const yamlTimestamp = /^\d{4}-\d\d?-\d\d?(?:T|\s+)\d\d?:\d\d:\d\d(?:\.\d*)?\s*(?:Z|[-+]\d\d?:?(?:\d\d)?)?$/i;

const hints: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  MISSING_CHAR: 'Close each quote and bracket, and write each line as `key: value`.',
  MULTILINE_IMPLICIT_KEY: 'Write each line as `key: value`, with a space after the colon.',
};
const quoteIt =
  "Check the indentation, and put quotes around a value that holds ': ' or starts with a symbol.";

/** Reads the YAML that lies between two offsets of a file. */
export function parseYaml(
  { file, text }: TextFile,
  version: YamlVersion,
  start = 0,
  end = text.length,
): Yaml {
  const source = text.slice(start, end);
  const result: Yaml = { value: undefined, keys: new Map(), diagnostics: [] };
  const report = (offset: number, diagnostic: UnplacedDiagnostic): Yaml => {
    const within = Math.min(offset, source.trimEnd().length);
    result.diagnostics.push({ ...placeAt(file, text, start + within), ...diagnostic });
    return result;
  };

  const document = parseYamlDocument(source, version);
  const [broken] = document.errors;
  if (broken) {
    const diagnostic = error('yaml', `broken YAML: ${broken.message}`, hints[broken.code] ?? quoteIt);
    return report(offsetOf(broken, document, source), diagnostic);
  }

  const badAlias = source.includes('*') ? findBadAlias(document) : undefined;
  if (badAlias !== undefined) {
    const message = 'broken YAML: this alias names no earlier anchor, or one that holds it';
    return report(badAlias, error('yaml', message, 'Put quotes around a value that starts with *.'));
  }
  try {
    result.value = toData(document);
  } catch (thrown) {
    const message =
      thrown instanceof ReferenceError
        ? `the YAML expands too many aliases; the limit is ${limits.yamlAliases}`
        : `broken YAML: ${String(thrown)}`;
    return report(0, error('yaml', message, 'Write the values out.'));
  }

  for (const { key, value } of isMap(document.contents) ? document.contents.items : []) {
    if (!isScalar(key)) continue;
    const name = String(toPlainData(key.value));
    if (result.keys.has(name)) {
      report(key.range[0], warning('repeated-key', `'${name}' is given twice; the last wins`, 'Remove one.'));
    }
    result.keys.set(name, {
      offset: start + key.range[0],
      typed: isScalar(value) ? value.source : undefined,
    });
  }
  return result;
}

function toData(document: Document): unknown {
  visit(document, {
    Scalar(_, scalar) {
      const { value, type, source = '' } = scalar;
      if (type === 'PLAIN' && (typeof value === 'number' || yamlTimestamp.test(source)))
        scalar.value = new Unquoted(value, source);
    },
  });
  return toPlainData(document.toJS({ mapAsMap: true, maxAliasCount: limits.yamlAliases }));
}

/** An unclosed quote or bracket is noticed further on, but mended where it opens. */
function offsetOf({ pos: [noticed], message }: YAMLError, document: Document, source: string): number {
  let offset = noticed;
  visit(document, {
    Scalar(_, { range }) {
      if (message.includes('quote') && range && range[0] < noticed) offset = range[0];
    },
    Collection(_, { flow, range }) {
      if (!flow || !range || range[0] >= noticed) return;
      const text = source.slice(range[0], range[1]);
      if (text.split(/[[{]/).length > text.split(/[\]}]/).length) offset = range[0];
    },
  });
  return offset;
}

function findBadAlias(document: Document): number | undefined {
  const anchors = new Map<string, unknown>();
  let offset: number | undefined;
  visit(document, {
    Node(_, node, path) {
      if (!isAlias(node)) {
        if (node.anchor) anchors.set(node.anchor, node);
        return undefined;
      }
      const target = anchors.get(node.source);
      if (target && !path.some((ancestor) => ancestor === target)) return undefined;
      offset = node.range?.[0] ?? 0;
      return visit.BREAK;
    },
  });
  return offset;
}
