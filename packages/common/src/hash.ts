import type { Hash } from 'node:crypto';

/** `hasher.update` for any number of bytes. One update takes less than 2 GiB. */
export function hashInPieces(hasher: Hash, bytes: Uint8Array): Hash {
  for (let at = 0; at < bytes.length; at += 2 ** 30) hasher.update(bytes.subarray(at, at + 2 ** 30));
  return hasher;
}
