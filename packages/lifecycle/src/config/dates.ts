// `Date.parse` guesses: it takes 01/02/2024 for January, rolls 30 February over, and uses the machine's time zone.
import { refuse } from './mismatch.js';

const ANY_DATE = 'a date such as 2024-01-31 or 2024-01-31T12:00:00Z';
/** Longer than any date, and short enough that the patterns stay quick. */
const MAX_LENGTH = 100;
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

const TIME = /(?:t|,? )(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)? ?([ap]m)? ?(.*)$/;
const OFFSET = /^(?:utc|gmt)?([+-])(\d\d?):?(\d\d)?$/;
const DAYS = [
  /^(?<year>\d{4})([-/. ])(?<month>\d\d?|[a-z]+)\2(?<day>\d\d?)$/,
  /^(?<year>(?:19|20)\d\d)(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?<month>[a-z]+)[.,]?[-/ ]?(?<year>\d{4})$/,
  /^(?<month>[a-z]+)\.?[-/ ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<year>\d{4})$/,
];
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/;

type Day = Partial<Record<'year' | 'month' | 'day', string | undefined>>;

/** The place of an English name, which may be cut to three letters or more; or -1. */
function indexIn(names: readonly string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
}

function twoDigits(number: string | number): string {
  return String(number).padStart(2, '0');
}

function dayWithYearLast(text: string): Day {
  const [, first, , second, year] = YEAR_LAST.exec(text) ?? refuse(ANY_DATE);
  if (Number(first) > 12 || Number(first) === Number(second)) return { year, month: second, day: first };
  if (Number(second) > 12) return { year, month: first, day: second };
  return refuse('a clear date, as either the day or the month may come first. Write it as in 2024-01-31');
}

function isoDay(text: string): string {
  const [prefix = '', word = ''] = /^([a-z]+)\.?,? /.exec(text) ?? [];
  const weekday = indexIn(WEEKDAYS, word);
  const rest = weekday < 0 ? text : text.slice(prefix.length);
  const parts: Day = DAYS.map((form) => form.exec(rest)?.groups).find(Boolean) ?? dayWithYearLast(rest);
  const { year, month = '', day = '' } = parts;
  const iso = `${year}-${twoDigits(Number(month) || indexIn(MONTHS, month) + 1)}-${twoDigits(day)}`;
  const date = new Date(iso);
  if (!date.toJSON()?.startsWith(iso)) refuse(ANY_DATE);
  return weekday < 0 || weekday === date.getUTCDay()
    ? iso
    : refuse('a date that falls on that day of the week');
}

/** Names such as CST and IST stand for several zones each. */
function isoZone(zone: string): string {
  if (/^(z|utc?|gmt)$/.test(zone)) return 'Z';
  const [, sign, hours = '', minutes = '00'] =
    OFFSET.exec(zone) ?? refuse('a clear time, as it needs Z or an offset, as in 2024-01-31T12:00:00+01:00');
  return `${sign}${twoDigits(hours)}:${minutes}`;
}

function isoTime([, hours, minutes, seconds = '', half, zone = '']: RegExpExecArray): string {
  if (half && Number(hours) > 12) refuse(ANY_DATE);
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  return `T${twoDigits(hour)}:${minutes}${seconds}${isoZone(zone)}`;
}

/**
 * Reads a date that means the same everywhere. A day with no time is midnight UTC.
 * @throws Mismatch
 */
export function parseDate(written: string): Date {
  if (written.length > MAX_LENGTH) refuse(ANY_DATE);
  const text = written.toLowerCase().replace(/\s+/g, ' ');
  const time = TIME.exec(text);
  const date = new Date(isoDay(text.slice(0, time?.index)) + (time ? isoTime(time) : ''));
  return Number.isNaN(date.getTime()) ? refuse(ANY_DATE) : date;
}
