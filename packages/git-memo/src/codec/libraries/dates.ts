import { digest } from '../../digest.js';
import type { BuiltInCodec } from '../codec.js';
import { hasAll, type Fields, type KnownClass } from './library.js';

export const LUXON: KnownClass[] = [
  { fits: (sample) => Object.hasOwn(sample, 'isLuxonDateTime'), caches: ['weekData', 'localWeekData'] },
  {
    fits: (sample) =>
      hasAll(sample, 'specifiedLocale', 'fastNumbersCached', 'weekdaysCache', 'outputCalendar'),
    caches: ['weekdaysCache', 'monthsCache', 'meridiemCache', 'eraCache', 'fastNumbersCached'],
  },
];

interface Localized {
  _locale: { readonly _abbr: string; readonly _config: object };
  locale(name: string): unknown;
}

const localeDigests = new WeakMap<object, string>();

/** `updateLocale` replaces a locale's settings. The short formats are filled in on first use. */
function digestOfLocale({ _locale: { _config: settings } }: Localized): string {
  const textOf = (key: string, value: unknown): unknown => {
    if (/^l+$/.test(key)) return undefined;
    return typeof value === 'function' || value instanceof RegExp ? String(value) : value;
  };
  if (!localeDigests.has(settings)) localeDigests.set(settings, digest(JSON.stringify(settings, textOf)));
  return localeDigests.get(settings) as string;
}

/** A moment or duration leads to its locale, which is full of functions and caches, and which moment loads by name. */
const moment: BuiltInCodec<Localized, [fields: Fields, locale: string]> = {
  name: 'moment',
  encode: (value) => [{ ...value, _locale: value._locale._abbr }, digestOfLocale(value)],
  decode([fields, settings], type) {
    const value = Object.assign(Object.create(type.prototype as object), fields) as Localized;
    value.locale(fields._locale as string);
    if (value._locale._abbr !== fields._locale || digestOfLocale(value) !== settings)
      throw new Error(
        "it holds a moment whose locale is not as it was. Set moment's locales up before the call",
      );
    return value;
  },
};

export const MOMENT: KnownClass[] = [
  {
    fits: (sample) =>
      hasAll(sample, '_locale', 'localeData', 'locale') &&
      hasAll(sample._locale as object, '_abbr', '_config'),
    codec: moment,
  },
];
