import { OURS } from './benchmark.js';
import { figure, type Result } from './runner.js';

const PANEL_WIDTH = 470;
const LABEL_WIDTH = 190;
const BAR_WIDTH = 210;
const ROW = 18;
/** A bar this many times longer than the next is cut, or the others could not be told apart. */
const OUTLIER = 50;

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}"${attributes}>${escaped}</text>`;
}

/** One benchmark's bars, shortest first, on a linear scale of its own. */
function panel({ title, unit, medians }: Result, left: number, top: number): string[] {
  const [first = 0, second = 0] = [...medians.values()].sort((a, b) => b - a);
  const longest = first > OUTLIER * second ? second : first;
  const bars = [...medians]
    .sort(([, a], [, b]) => a - b)
    .flatMap(([contender, value], row) => {
      const [x, y] = [left + LABEL_WIDTH, top + ROW * (row + 1)];
      const width = Math.max(1, Math.round(BAR_WIDTH * Math.min(1, value / longest)));
      const colour = contender.startsWith(OURS) ? '#c62828' : '#9aa3ab';
      return [
        text(x - 6, y, value > longest ? `${contender} (bar cut)` : contender, ' text-anchor="end"'),
        `<rect x="${x}" y="${y - 10}" width="${width}" height="12" fill="${colour}"/>`,
        text(x + width + 5, y, figure(value)),
      ];
    });
  return [text(left, top, `${title} (${unit})`, ' font-weight="bold"'), ...bars];
}

/** An SVG of the benchmarks in which chili-di meets a peer, in two columns. */
export function chartOf(results: readonly Result[]): string {
  const contests = results.filter(({ medians }) =>
    [...medians.keys()].some((name) => !name.startsWith(OURS)),
  );
  const bottoms = [24, 24];
  const parts = contests.flatMap((result) => {
    const top = Math.min(...bottoms);
    const column = bottoms.indexOf(top);
    bottoms[column] = top + ROW * (result.medians.size + 2);
    return panel(result, 12 + column * PANEL_WIDTH, top);
  });
  const size = `width="${2 * PANEL_WIDTH + 12}" height="${Math.max(...bottoms) - ROW}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="11" fill="#222">`,
    `<rect ${size} fill="#fff"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}
