import { InvalidArgumentError } from 'commander';

const MILLISECONDS = { ms: 1, s: 1e3, min: 60e3, h: 3600e3, d: 86400e3 };
const BYTES = { B: 1, kB: 1e3, MB: 1e6, GB: 1e9, TB: 1e12 };

/** A number needs its unit: a bare `30` taken for milliseconds would prune everything. */
function parse(text: string, units: Record<string, number>, example: string): number {
  const [, number, name = ''] = /^\s*(\d+(?:\.\d+)?)\s*([a-z]+)\s*$/i.exec(text) ?? [];
  const unit = Object.entries(units).find(([known]) => known.toLowerCase() === name.toLowerCase());
  if (unit) return Number(number) * unit[1];
  throw new InvalidArgumentError(
    `Give a number and a unit, as in ${example}. The units are ${Object.keys(units).join(', ')}.`,
  );
}

export function parseAge(text: string): number {
  return parse(text, { ...MILLISECONDS, m: MILLISECONDS.min, w: 7 * MILLISECONDS.d }, '30d');
}

export function parseSize(text: string): number {
  return parse(text, { ...BYTES, KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30 }, '100MB');
}

function format(amount: number, units: Record<string, number>): string {
  const all = Object.entries(units);
  const [name, size] = all.findLast(([, each]) => each <= amount) ?? (all[0] as [string, number]);
  const count = Math.max(0, amount) / size;
  return `${count.toFixed(size > 1 && count < 10 ? 1 : 0)} ${name}`;
}

export function formatDuration(milliseconds: number): string {
  return format(milliseconds, MILLISECONDS);
}

export function formatSize(bytes: number): string {
  return format(bytes, BYTES);
}
