import { realpathSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bestEffort } from '../../fallible.js';
import { inspector, type ScriptInfo } from '../../inspector.js';
import { Bundle } from '../code/bundle.js';

/** A shorter script is followed as the project's own code, whatever it was bundled from. */
const SMALLEST_BUNDLE = 30_000;

/** tsx hands a CommonJS file to an `import` as a `data:` URL, which ends with the file's path. */
function fileOf(url: string): string {
  if (url.startsWith('file:')) return fileURLToPath(url);
  const path = url.startsWith('data:') && /\?filePath=([^&#]+)/.exec(url)?.[1];
  return path ? decodeURIComponent(path) : url;
}

/** One script as V8 loaded it. */
export class Script {
  readonly id: string;
  readonly url: string;
  /** The SHA-256 of its text. */
  readonly hash: string;
  readonly length: number;
  readonly isModule: boolean;
  #path: string | null | undefined;
  #bundle: Bundle | null | undefined;

  constructor({ scriptId, url, embedderName, hash, length = 0, isModule = false }: ScriptInfo) {
    [this.id, this.url, this.hash, this.length, this.isModule] = [
      scriptId,
      embedderName || url,
      hash,
      length,
      isModule,
    ];
  }

  /** Its file, with links resolved, so that a linked workspace package is not taken for an installed one. */
  get path(): string | undefined {
    if (this.#path === undefined) {
      const given = bestEffort(() => fileOf(this.url));
      this.#path =
        given && isAbsolute(given) ? (bestEffort(() => realpathSync.native(given)) ?? given) : null;
    }
    return this.#path ?? undefined;
  }

  get bundle(): Bundle | undefined {
    if (this.length < SMALLEST_BUNDLE) return undefined;
    if (this.#bundle === undefined) {
      // Each request for sources lists every script, so ask at once for all that may be wanted.
      const open = knownScripts().filter((script) => script === this || script.#mayBeBundle());
      const sources = sourcesOf(open);
      for (const [at, script] of open.entries())
        script.#bundle = (sources[at] && Bundle.of(sources[at], script.isModule)) || null;
    }
    return this.#bundle ?? undefined;
  }

  #mayBeBundle(): boolean {
    return (
      this.#bundle === undefined &&
      this.length >= SMALLEST_BUNDLE &&
      !/^node:|[\\/]node_modules[\\/]/.test(this.url)
    );
  }
}

const scripts = new Map<string, Script>();

function withScripts<T>(work: (sourceOf: (id: string) => string) => T): T | undefined {
  const note = (info: ScriptInfo): void => {
    // Code that was made from a string has no file, and there may be no end of it.
    if ((info.url || info.embedderName) && !scripts.has(info.scriptId))
      scripts.set(info.scriptId, new Script(info));
    newest = Math.max(newest, Number(info.scriptId));
  };
  return inspector()?.withScripts(note, work);
}
let newest = -1;

/** Every script from a file that has been loaded by now. */
export function loadedScripts(): Script[] {
  withScripts(() => {});
  return knownScripts();
}

/** Those of them that we have heard of, which costs nothing to tell. */
export function knownScripts(): Script[] {
  return [...scripts.values()];
}

export function scriptCount(): number {
  return scripts.size;
}

/** `undefined` for code that was made from a string. */
export function scriptOf(id: string): Script | undefined {
  if (Number(id) > newest) loadedScripts();
  return scripts.get(id);
}

/** `undefined` for a script that is gone. */
export function sourcesOf(wanted: readonly Script[]): (string | undefined)[] {
  return withScripts((sourceOf) => wanted.map(({ id }) => bestEffort(() => sourceOf(id)))) ?? [];
}
