const COLUMN_WIDTH = 14;

export function row(...cells: (string | number)[]): string {
  return cells.map((cell) => String(cell).padStart(COLUMN_WIDTH)).join('');
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

export function minutes(value: number): string {
  return `${value.toFixed(2)} min`;
}
