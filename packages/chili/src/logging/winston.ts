import { levelIn, untilWritten, type Sink } from './sink.js';
import { surviveClosing } from './standard-streams.js';

/** The part of a winston logger that is used. */
export interface WinstonLogger {
  readonly levels: Readonly<Record<string, number>>;
  log(entry: { level: string; message: string }): unknown;
  isLevelEnabled(level: string): boolean;
}

/** What shows of a logger, a transport, or a stream behind one. */
interface Part {
  readonly name?: string;
  readonly writableLength?: number;
  readonly readableLength?: number;
  readonly transports?: readonly Part[];
  readonly _writableState?: { readonly ending?: boolean };
  /** The File transport's buffer, and the file stream behind it. */
  readonly _stream?: Part;
  readonly _dest?: Part;
  /** winston-daily-rotate-file's. It keeps the streams of its files out of reach. */
  readonly logStream?: Part;
}

function isBuffering(part: Part | undefined): boolean {
  if (!part) return false;
  const { writableLength, readableLength, _stream, _dest, logStream } = part;
  return !!writableLength || !!readableLength || [_stream, _dest, logStream].some(isBuffering);
}

/** A file stream that has something left to write is always waiting for one of these. */
function isFileRequestPending(): boolean {
  return process.getActiveResourcesInfo?.().includes('FSReqCallback') ?? false;
}

// winston can only flush by ending the logger, which is the user's to keep. So watch its buffers drain.
async function drain(logger: Part): Promise<void> {
  const rotates = logger.transports?.some(({ logStream }) => logStream) ?? false;
  // A new file's stream makes its first request a tick later.
  let isFirstLook = true;
  await untilWritten(() => {
    const { transports = [] } = logger;
    const mayBeRotating = rotates && (isFirstLook || isFileRequestPending());
    isFirstLook = false;
    return mayBeRotating || (transports.length > 0 && [logger, ...transports].some(isBuffering));
  });
}

function guardConsole({ transports = [] }: Part): void {
  for (const { name, _stream } of transports) {
    for (const stream of ['stdout', 'stderr'] as const) {
      if (name === 'console' || (name !== 'file' && _stream && _stream === process[stream]))
        surviveClosing(stream);
    }
  }
}

export function winstonSink(logger: WinstonLogger): Sink {
  const part = logger as Part;
  return {
    isEnabled: (level) => logger.isLevelEnabled(levelIn(logger.levels, level)),
    write(record) {
      // winston would emit this as an error, which ends the process.
      if (part._writableState?.ending) throw new Error('it has been ended.');
      guardConsole(part);
      return logger.log({ ...record, level: levelIn(logger.levels, record.level) });
    },
    flush: () => drain(part),
  };
}
