import type { Progress } from 'chili-di/git-memo';
import { SingleBar } from 'cli-progress';
import stringWidth from 'string-width';

const GAP = '  ';
const NARROWEST_TEXT = 12;
/** Work that ends sooner than this shows no bar. */
const BAR_AFTER_MS = 300;

/** Names, arguments and commit subjects are other people's text, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' ');
}

export function print(...lines: string[]): void {
  for (const line of lines) process.stdout.write(`${printable(line)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export interface Column<Row> {
  readonly title: string;
  /** A `number` is aligned right. `text` is cut to fit the terminal. */
  readonly kind?: 'number' | 'text';
  cell(row: Row): string;
}

function fit(text: string, width: number, alignsRight: boolean): string {
  let shown = text;
  if (stringWidth(shown) > width) {
    const characters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment).slice(
      0,
      width,
    );
    do shown = `${characters.join('')}…`;
    while (stringWidth(shown) > width && characters.pop());
  }
  const padding = ' '.repeat(Math.max(0, width - stringWidth(shown)));
  return alignsRight ? padding + shown : shown + padding;
}

export function printTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): void {
  const lines = [
    columns.map(({ title }) => title),
    ...rows.map((row) => columns.map(({ cell }) => printable(cell(row)))),
  ];
  const widths = columns.map((_, at) =>
    lines.reduce((widest, line) => Math.max(widest, stringWidth(line[at] ?? '')), 0),
  );

  const room = (process.stdout.isTTY && process.stdout.columns) || 160;
  let excess = widths.reduce((sum, width) => sum + width + GAP.length, -GAP.length) - room;
  for (; excess > 0; excess--) {
    const textWidths = widths.map((width, at) => (columns[at]?.kind === 'text' ? width : 0));
    const widest = Math.max(...textWidths);
    if (widest <= NARROWEST_TEXT) break;
    widths[textWidths.indexOf(widest)] = widest - 1;
  }

  for (const line of lines) {
    const cells = line.map((cell, at) => fit(cell, widths[at] ?? 0, columns[at]?.kind === 'number'));
    print(cells.join(GAP).trimEnd());
  }
}

/** Runs `work` with a progress bar on stderr, if that is a terminal and the work is long. */
export async function withProgress<T>(
  label: string,
  work: (onProgress?: Progress) => T | Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work();
  const start = performance.now();
  let bar: SingleBar | undefined;
  try {
    return await work((done, total) => {
      if (!bar && performance.now() - start > BAR_AFTER_MS) {
        bar = new SingleBar({
          format: `${label} [{bar}] {value}/{total}`,
          barsize: 30,
          clearOnComplete: true,
          linewrap: true,
        });
        bar.start(total, done);
      }
      bar?.update(done);
    });
  } finally {
    bar?.stop();
  }
}
