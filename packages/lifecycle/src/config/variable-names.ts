/** Where a word may begin inside a key. Capitals and digits leave that open, so there are several ways. */
const WORD_STARTS = [
  // maxSize, s3Bucket
  /(?<=[a-z\d])(?=[A-Z])/g,
  // Nowhere.
  /(?!)/g,
  // enableE2E, apiURLBase
  /(?<=[a-z])(?=[A-Z])|(?<=[A-Z\d])(?=[A-Z][a-z])/g,
  // enable2FA, host2
  /(?<=[a-z])(?=[A-Z])|(?<=[A-Z\d])(?=[A-Z][a-z])|(?<=[a-z]{2})(?=\d)/g,
];

/** The environment variables that a key may stand for, the likeliest first: `DB_MAX_SIZE` and `DB_MAXSIZE` for `db.maxSize`. */
export function variableNames(key: string): string[] {
  return [...new Set(WORD_STARTS.map((start) => key.replace(start, '_').replace(/\W/g, '_').toUpperCase()))];
}
