import { closeSync, openSync, readSync } from 'node:fs';

const MAX_BYTES = 1024 * 1024;

/** Reads no more than the limit, so that a device or a huge file is refused at once. */
function readBytes(path: string): Buffer {
  const bytes = Buffer.allocUnsafe(MAX_BYTES + 1);
  const file = openSync(path, 'r');
  let length = 0;
  try {
    for (let read = 1; read > 0 && length < bytes.length; length += read)
      read = readSync(file, bytes, length, bytes.length - length, null);
  } finally {
    closeSync(file);
  }
  if (length > MAX_BYTES) throw new Error(`It is larger than the limit of ${MAX_BYTES} bytes.`);
  return bytes.subarray(0, length);
}

/** By the byte-order mark or, with none, by the zero byte of a first character that is ASCII. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

/** A file's text, however an editor saved it, with `\n` for line ends. */
export function readText(path: string): string {
  const bytes = readBytes(path);
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    throw new Error(
      `Line ${line} is not valid ${encoding.toUpperCase()}; it may be in a legacy code page. Save the file as UTF-8.`,
    );
  }
  if (text.includes('\0'))
    throw new Error('It has zero bytes, so it is not text in UTF-8 or UTF-16. Save it as UTF-8.');
  // A second mark comes of saving twice, and a Ctrl-Z at the end of old DOS tools.
  // oxlint-disable-next-line no-control-regex
  return text.replace(/^\uFEFF+|\x1a$/g, '');
}
