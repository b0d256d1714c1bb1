const minuteMs = 60_000;
const datePart = /(?<year>\d{2,4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)/.source;
const timePart = /(?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?)(?:\.\d*)?)?\s*(?<half>[ap]m)?/.source;
const zonePart = /(?<name>[a-z]{1,5})?\s*(?:(?<sign>[-+])(?<hours>\d\d?):?(?<minutes>\d\d)?)?/.source;
const numericTime = new RegExp(
  String.raw`^${datePart}(?:(?:T|,?\s+)${timePart})?\s*${zonePart}(?: \(?[a-z]+\)?)?$`,
  'i',
);

/** The names of zones that Ruby knows, and their hours ahead of UTC. It takes any other for the site's own. */
const namedOffsets = new Map(
  Object.entries({
    Z: 0,
    UT: 0,
    UTC: 0,
    GMT: 0,
    EST: -5,
    EDT: -4,
    CST: -6,
    CDT: -5,
    MST: -7,
    MDT: -6,
    PST: -8,
    PDT: -7,
  }),
);

/** A moment and the clock that it is read on, as Ruby's `Time`. Nothing here depends on the machine's own zone. */
export class Time {
  readonly ms: number;
  /** Minutes ahead of UTC. */
  readonly offset: number;

  constructor(ms: number, offset: number) {
    this.ms = ms;
    this.offset = offset;
  }

  static at(ms: number, zone: string): Time {
    return new Time(ms, offsetAt(ms, zone));
  }

  /** Reads a date, with or without a time. One that names no offset is on the clock of `zone`. */
  static parse(text: string, zone: string): Time | undefined {
    const parts = numericTime.exec(text.trim())?.groups;
    if (!parts) return parseWords(text, zone);
    const field = (name: string): number => Number(parts[name] ?? 0);
    const hour = parts.half ? (field('hour') % 12) + (/^p/i.test(parts.half) ? 12 : 0) : field('hour');
    const isValid = field('month') >= 1 && field('month') <= 12 && field('day') >= 1 && field('day') <= 31;
    if (!isValid || hour > 24 || field('minute') > 59) return undefined;
    // Ruby reads the years 00 to 68 as 2000 to 2068.
    const year = field('year') < 69 ? field('year') + 2000 : field('year');
    const clock = Date.UTC(year, field('month') - 1, field('day'), hour, field('minute'), field('second'));

    const namedHours = namedOffsets.get(parts.name?.toUpperCase() ?? '');
    if (!parts.sign && namedHours === undefined) return onClockOf(zone, clock);
    const offset = parts.sign
      ? (parts.sign === '-' ? -1 : 1) * (field('hours') * 60 + field('minutes'))
      : (namedHours ?? 0) * 60;
    return new Time(clock - offset * minuteMs, offset);
  }

  /** YAML takes a timestamp that names no offset for UTC, and Ruby then shows it on the clock of `zone`. */
  static ofTimestamp(text: string, zone: string): Time | undefined {
    const time = Time.parse(text, 'UTC');
    return time && /:\d\d:\d\d(?:\.\d*)?$/.test(text) ? Time.at(time.ms, zone) : time;
  }

  /** A date whose UTC fields are what the clock shows. */
  get clock(): Date {
    return new Date(this.ms + this.offset * minuteMs);
  }

  valueOf(): number {
    return this.ms;
  }

  toString(): string {
    const pad = (value: number): string => String(value).padStart(2, '0');
    const minutes = Math.abs(this.offset);
    const offset = `${this.offset < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}${pad(minutes % 60)}`;
    return `${this.clock.toISOString().slice(0, 19).replace('T', ' ')} ${offset}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

export function isTimeZone(name: string): boolean {
  try {
    offsetAt(0, name);
    return true;
  } catch {
    return false;
  }
}

/** `9 March 2024`, or `Sat, 09 Mar 2024 10:00:00 GMT`. JavaScript alone would also find a date in `Scala 3`. */
function parseWords(text: string, zone: string): Time | undefined {
  if (!/\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*\b.*\d{4}/i.test(text)) return undefined;
  const namesZone = /(?:\b(?:UTC|GMT|[ECMP][SD]T)|\s[-+]\d\d:?\d\d)$/i.test(text);
  const ms = Date.parse(`${text.replace(/(?<=\d)(?:st|nd|rd|th)\b/i, '')}${namesZone ? '' : ' UTC'}`);
  if (Number.isNaN(ms)) return undefined;
  return namesZone ? Time.at(ms, zone) : onClockOf(zone, ms);
}

function onClockOf(zone: string, clock: number): Time {
  // The offset depends on the moment, which depends on the offset. A second look settles it around a change of clocks.
  const guess = clock - offsetAt(clock, zone) * minuteMs;
  return Time.at(clock - offsetAt(guess, zone) * minuteMs, zone);
}

const formats = new Map<string, Intl.DateTimeFormat>();

function offsetAt(ms: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formats.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0] = /GMT([-+])(\d\d):(\d\d)/.exec(format.format(ms)) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}
