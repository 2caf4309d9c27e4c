import stringWidth from 'string-width';
import { printable } from '../../common/dist/index.js';
import { print } from './output.js';

const GAP = '  ';
const NARROWEST_TEXT = 12;

interface Column<Row> {
  readonly title: string;
  /** A `number` is aligned right. `text` is cut to fit the terminal. */
  readonly kind?: 'number' | 'text';
  /** Left out, the last such column first, if the table is too wide even with its text cut. */
  readonly isOptional?: boolean;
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
  const spare = columns.findLastIndex(({ isOptional }) => isOptional);
  if (excess > 0 && spare >= 0) return printTable(columns.toSpliced(spare, 1), rows);

  for (const line of lines) {
    const cells = line.map((cell, at) => fit(cell, widths[at] ?? 0, columns[at]?.kind === 'number'));
    print(cells.join(GAP).trimEnd());
  }
}
