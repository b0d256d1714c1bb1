import { isUtf8 } from 'node:buffer';
import { error, placeAt, type Diagnostic, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { messageOf } from '../../diagnostics/failures.ts';
import { withoutMarkers } from '../../plugins/markers.ts';
import { limits } from '../limits.ts';
import type { Files } from './files.ts';

/** A file's text, with `\n` line ends. */
export interface TextFile {
  file: string;
  text: string;
}

export type Decoded = TextFile & { fault?: Diagnostic };

const saveAsUtf8 = 'Save the file as UTF-8.';

export function readText(files: Files, file: string): Decoded {
  try {
    const size = files.stat(file)?.size ?? 0;
    if (size <= limits.pageBytes) return decode(file, files.read(file));
    const message = `this file has ${size} bytes; the limit is 2 MB (${limits.pageBytes} bytes)`;
    return refuse(file, '', 0, error('too-large', message, 'Split it into smaller files.'));
  } catch (thrown) {
    return refuse(
      file,
      '',
      0,
      error('unreadable', `this file cannot be read: ${messageOf(thrown)}`, 'Check its permissions.'),
    );
  }
}

/** Whether a file starts with `---`, whatever its size and encoding. */
export function startsWithFrontMatter(files: Files, file: string): boolean {
  try {
    const start = files.read(file, 64).toString('latin1').replaceAll('\0', '');
    return /^[\s\xEF\xBB\xBF\xFE\xFF]*---\s/.test(start);
  } catch {
    return false;
  }
}

function decode(file: string, bytes: Buffer): Decoded {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    // Code pages cannot be told apart reliably, and a wrong guess would garble the page.
    const text = tidy(bytes.toString());
    const message =
      "this file's encoding is not UTF-8 or UTF-16; it may be a legacy code page such as Windows-1252";
    return refuse(file, text, text.indexOf('\uFFFD'), error('encoding', message, saveAsUtf8));
  }
  try {
    const text = tidy(new TextDecoder(encoding, { fatal: true }).decode(bytes));
    if (!text.includes('\0')) return { file, text };
  } catch {
    // Reported below.
  }
  const message = "this file's encoding is not UTF-8 or UTF-16, or it is not text";
  return refuse(file, '', 0, error('encoding', message, saveAsUtf8));
}

function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character.
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (!head.includes(0) || Math.abs(zeros(0) - zeros(1)) < Math.min(3, head.length / 2)) return 'utf-8';
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

function tidy(text: string): string {
  return withoutMarkers(text.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n'));
}

function refuse(file: string, text: string, offset: number, diagnostic: UnplacedDiagnostic): Decoded {
  return { file, text: '', fault: { ...placeAt(file, text, Math.max(0, offset)), ...diagnostic } };
}
