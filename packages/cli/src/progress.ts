import { SingleBar } from 'cli-progress';

/** Work that ends sooner than this shows no bar. */
const BAR_AFTER_MS = 300;

/** Runs `work` with a progress bar on stderr, if that is a terminal and the work is long. */
export async function withProgress<T>(
  label: string,
  work: (onProgress?: (done: number, total: number) => void) => T | Promise<T>,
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
