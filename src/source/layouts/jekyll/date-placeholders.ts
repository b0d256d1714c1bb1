import type { Time } from '../../liquid/ruby/time.ts';

const dayMs = 86_400_000;

/** The values of `:year`, `:month` and the like. */
export function datePlaceholders({ clock }: Time): Record<string, string> {
  const year = clock.getUTCFullYear();
  const month = clock.getUTCMonth() + 1;
  const day = clock.getUTCDate();
  const date = new Date(Date.UTC(year, month - 1, day));
  const weekday = date.getUTCDay() || 7;
  // A week belongs to the year of its Thursday.
  const thursday = new Date(date.getTime() + (4 - weekday) * dayMs);
  const dayOfYear = (of: Date): number => (of.getTime() - Date.UTC(of.getUTCFullYear(), 0, 0)) / dayMs;
  const pad = (value: number, width = 2): string => String(value).padStart(width, '0');
  const named = (options: Intl.DateTimeFormatOptions): string =>
    date.toLocaleString('en', { ...options, timeZone: 'UTC' });
  return {
    year: String(year),
    short_year: pad(year % 100),
    month: pad(month),
    i_month: String(month),
    short_month: named({ month: 'short' }),
    long_month: named({ month: 'long' }),
    day: pad(day),
    i_day: String(day),
    y_day: pad(dayOfYear(date), 3),
    w_year: String(thursday.getUTCFullYear()),
    week: pad(Math.ceil(dayOfYear(thursday) / 7)),
    w_day: String(weekday),
    short_day: named({ weekday: 'short' }),
    long_day: named({ weekday: 'long' }),
    hour: pad(clock.getUTCHours()),
    minute: pad(clock.getUTCMinutes()),
    second: pad(clock.getUTCSeconds()),
  };
}
