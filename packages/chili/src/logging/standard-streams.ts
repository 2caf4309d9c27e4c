const guarded = new WeakSet<object>();

/** A write to a pipe whose reader has gone emits an error, which ends the process unless something listens. */
export function surviveClosing(name: 'stdout' | 'stderr'): void {
  const stream = process[name];
  if (guarded.has(stream)) return;
  guarded.add(stream);
  let hasFailed = false;
  stream.on('error', ({ message }: Error) => {
    if (hasFailed) return;
    hasFailed = true;
    process.emitWarning(`${name} cannot be written to, so log records are lost: ${message}`, 'ChiliWarning');
  });
}
