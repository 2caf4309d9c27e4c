const waiting = new Set<() => void>();

function callAll(): void {
  for (const listener of waiting) listener();
}

/** Calls `listener` if the process runs out of work. It takes one listener of the process's for all, and returns the undo. */
export function beforeExit(listener: () => void): () => void {
  if (waiting.size === 0) process.on('beforeExit', callAll);
  waiting.add(listener);
  return () => {
    waiting.delete(listener);
    if (waiting.size === 0) process.off('beforeExit', callAll);
  };
}
