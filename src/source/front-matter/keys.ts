import { warning, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { isRecord } from './as-typed.ts';
import type { Yaml } from './yaml.ts';

type Report = (key: string, diagnostic: UnplacedDiagnostic) => void;

/** Reads a page's front matter key by key, and warns of each value of the wrong kind. */
export class Keys {
  readonly data: Record<string, unknown>;
  readonly #written: Yaml['keys'];
  readonly #report: Report;

  constructor(data: Record<string, unknown>, written: Yaml['keys'], report: Report) {
    this.data = data;
    this.#written = written;
    this.#report = report;
  }

  warn(key: string, message: string, hint: string): void {
    this.#report(key, warning('front-matter', message, hint));
  }

  /** `value` is given for a part of the key's value. */
  text(key: string, value = this.data[key]): string | undefined {
    if (value === undefined || value === null) return undefined;
    if (typeof value === 'string') return value.trim() || undefined;
    // `title: 2.10` means the four characters, not the number 2.1.
    if (typeof value === 'number' || typeof value === 'boolean')
      return this.#written.get(key)?.typed ?? String(value);
    this.warn(key, `'${key}' is a list or a map; expected text`, 'Put quotes around it.');
    return undefined;
  }

  list(key: string): string[] {
    return [this.data[key]].flat().flatMap((item) => this.text(key, item ?? null) ?? []);
  }

  commaList(key: string): string[] {
    return this.list(key).flatMap((item) => item.split(',').flatMap((part) => part.trim() || []));
  }
}

/** A page's place among its neighbours. */
export function orderOf(value: unknown): number | string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value !== 'string' || !value.trim()) return undefined;
  return Number.isFinite(Number(value)) ? Number(value) : value;
}

/** Whether a flag is set, in either version of YAML and with or without quotes. */
export function isOn(value: unknown): boolean {
  return value === true || (typeof value === 'string' && /^(?:true|yes|on)$/i.test(value));
}

export function isOff(value: unknown): boolean {
  return value === false || (typeof value === 'string' && /^(?:false|no|off)$/i.test(value));
}

/** Whether the attributes of a `<meta>` element keep search engines from indexing the page. */
export function saysNoindex(attributes: unknown): boolean {
  if (!isRecord(attributes) || !/^robots$/i.test(String(attributes.name))) return false;
  return /\b(?:noindex|none)\b/i.test(String(attributes.content));
}
