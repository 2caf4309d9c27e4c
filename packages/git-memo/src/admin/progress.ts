/** Called as work goes on, with how many entries are done and how many there are. */
export type Progress = (done: number, total: number) => void;

export function* counted<T>(items: readonly T[], onProgress: Progress | undefined): Generator<T> {
  for (const [index, item] of items.entries()) {
    yield item;
    onProgress?.(index + 1, items.length);
  }
}
