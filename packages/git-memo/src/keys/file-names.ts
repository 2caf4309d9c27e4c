import { isUtf8 } from 'node:buffer';

// A file's name is bytes, and Node decodes all that are not UTF-8 to one character that names no file. Here each
// such byte becomes a lone surrogate, as in Python, which no valid name can hold.

const SURROGATE_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;

function hasRawBytes(path: string): boolean {
  // Names on Windows are UTF-16, and a lone surrogate in one stands for itself.
  return process.platform !== 'win32' && RAW_BYTE.test(path);
}

export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = '';
  for (let at = 0; at < bytes.length;) {
    const length = [1, 2, 3, 4].find((count) => isUtf8(bytes.subarray(at, at + count)));
    name += length
      ? bytes.toString('utf8', at, at + length)
      : String.fromCharCode(SURROGATE_BASE + bytes.readUInt8(at));
    at += length ?? 1;
  }
  return name;
}

/** What to give `node:fs` for a path that may hold names from {@link decodeName}. */
export function toFsPath(path: string): string | Buffer {
  if (!hasRawBytes(path)) return path;
  const bytesOf = (part: string, at: number): Buffer =>
    at % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - SURROGATE_BASE);
  return Buffer.concat(path.split(RAW_BYTE).map(bytesOf));
}

/** A path that can be printed. One that is not UTF-8 is quoted in git's manner: `"caf\351.csv"`. */
export function readableName(path: string): string {
  if (!hasRawBytes(path)) return path;
  const escaped = (text: string): string =>
    `\\${RAW_BYTE.test(text) ? (text.charCodeAt(0) - SURROGATE_BASE).toString(8) : text}`;
  return `"${path.replace(/["\\\udc80-\udcff]/gu, escaped)}"`;
}
