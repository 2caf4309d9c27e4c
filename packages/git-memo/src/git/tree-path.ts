import { sep } from 'node:path';

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
};

/** The bytes of a path as git quotes it. They need not be valid UTF-8. */
function unquote(text: string): Buffer {
  if (!text.startsWith('"')) return Buffer.from(text);
  const latin1 = text
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_match, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return Buffer.from(latin1, 'latin1');
}

/** A path as git prints it, relative to the root of a work tree. */
export class TreePath {
  /** Readable, and distinct from every other path's. */
  readonly name: string;
  /** The path as text, in which bytes that are not UTF-8 all decode alike. */
  readonly text: string;

  constructor(
    private readonly root: string,
    readonly quoted: string,
  ) {
    this.text = quoted.startsWith('"') ? unquote(quoted).toString() : quoted;
    this.name = this.text.includes('\uFFFD') ? quoted : this.text;
  }

  get absolute(): Buffer {
    return Buffer.concat([Buffer.from(this.root + sep), unquote(this.quoted)]);
  }
}
