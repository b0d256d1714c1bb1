import { toValue, type FilterImplOptions } from 'liquidjs';
import { Time } from '../ruby/time.ts';
import { textOf, unprintedText } from '../ruby/values.ts';
import { callBuiltIn, type FilterCall } from './call.ts';

/** The filters for dates. liquidjs formats them, but would read a text on the clock of the machine. */
export function dateFilters(zone: string): Record<string, FilterImplOptions> {
  function timeOf(input: unknown): Time | undefined {
    if (toValue(input) instanceof Time) return input as Time;
    const text = unprintedText(input);
    if (/^(?:now|today)$/i.test(text)) return Time.at(Date.now(), zone);
    return /^\d+$/.test(text) ? Time.at(Number(text) * 1000, zone) : Time.parse(text, zone);
  }

  function format(call: FilterCall, time: Time, pattern: string): unknown {
    return callBuiltIn(call, 'date', new Date(time.ms), pattern, -time.offset);
  }

  /** Jekyll's own filters show a time on the site's clock. */
  function onSiteClock(patternOf: (...options: unknown[]) => string): FilterImplOptions {
    return function (this: FilterCall, input: unknown, ...options: unknown[]) {
      const time = timeOf(input);
      return time ? format(this, Time.at(time.ms, zone), patternOf(...options)) : input;
    };
  }

  const inWords = (month: string): FilterImplOptions =>
    onSiteClock((type, style) => {
      if (type !== 'ordinal') return `%d ${month} %Y`;
      return style === 'US' ? `${month} %-d%q, %Y` : `%-d%q ${month} %Y`;
    });

  return {
    date(this: FilterCall, input: unknown, pattern: unknown) {
      const time = timeOf(input);
      return time && textOf(pattern) ? format(this, time, withoutShorthands(textOf(pattern))) : input;
    },
    date_to_string: inWords('%b'),
    date_to_long_string: inWords('%B'),
    date_to_xmlschema: onSiteClock(() => '%Y-%m-%dT%H:%M:%S%:z'),
    date_to_rfc822: onSiteClock(() => '%a, %d %b %Y %H:%M:%S %z'),
  };
}

/** Ruby's shorthands that liquidjs lacks, or leaves to the locale. */
const shorthands: Record<string, string> = {
  '%F': '%Y-%m-%d',
  '%D': '%m/%d/%y',
  '%x': '%m/%d/%y',
  '%T': '%H:%M:%S',
  '%X': '%H:%M:%S',
  '%R': '%H:%M',
  '%r': '%I:%M:%S %p',
  '%c': '%a %b %e %H:%M:%S %Y',
};

function withoutShorthands(pattern: string): string {
  return pattern.replace(/%./g, (directive) => shorthands[directive] ?? directive);
}
