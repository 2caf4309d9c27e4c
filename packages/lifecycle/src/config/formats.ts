// A parser's own message may quote the file, secrets included, so errors here give the place and the kind only.
import { parse as parseProperties } from 'dot-properties';
import { parse as parseEnv } from 'dotenv';
import { parseDocument } from 'yaml';

export type Format = 'json' | 'yaml' | 'env' | 'properties';

/** A file's values, and where the format guesses types, the same tree as it was written. */
export interface Parsed {
  readonly values: unknown;
  readonly texts?: unknown;
}

const MAX_DEPTH = 100;

function placeAt(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

function assertShallow(value: unknown, depth = 0, seen = new Set<unknown>()): void {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  if (depth === MAX_DEPTH) throw new Error(`It is nested more than ${MAX_DEPTH} levels deep.`);
  seen.add(value);
  for (const inner of Object.values(value)) assertShallow(inner, depth + 1, seen);
}

function parseJson(text: string): Parsed {
  try {
    return { values: JSON.parse(text) };
  } catch (error) {
    const { message } = error as Error;
    // V8 gives either an offset, or an excerpt of the ten characters on each side of the fault.
    const [, isCut, excerpt = ''] = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message) ?? [];
    const offset =
      /position (\d+)/.exec(message)?.[1] ??
      (excerpt ? text.indexOf(excerpt) + (isCut ? 10 : 0) : text.length);
    // oxlint-disable-next-line preserve-caught-error
    throw new Error(
      `It is not valid JSON near ${placeAt(text, Number(offset))}. JSON has no comments, trailing commas or single quotes.`,
    );
  }
}

function parseYaml(text: string): Parsed {
  const read = (schema: string): unknown => {
    const document = parseDocument(text, { schema, merge: true, prettyErrors: false, uniqueKeys: false });
    const [error] = document.errors;
    if (error)
      throw new Error(
        `It is not valid YAML at ${placeAt(text, error.pos[0])}: ${error.code.toLowerCase().replaceAll('_', ' ')}.`,
      );
    return document.toJS() ?? {};
  };
  return { values: read('core'), texts: read('failsafe') };
}

/** dotenv skips what it does not understand, which would turn a typing slip into a silent default. */
function parseDotEnv(text: string): Parsed {
  let openQuote = '';
  text.split('\n').forEach((line, index) => {
    const [isAssignment, quote = '', rest = ''] =
      /^\s*(?:export\s+)?[\w.-]+(?:\s*=|:\s)\s*(["'`]?)(.*)$/.exec(line) ?? [];
    if (openQuote) openQuote = line.includes(openQuote) ? '' : openQuote;
    else if (isAssignment) openQuote = rest.includes(quote) ? '' : quote;
    else if (!/^\s*(#|$)/.test(line)) throw new Error(`Line ${index + 1} is not of the form NAME=value.`);
  });
  if (openQuote) throw new Error(`A value's opening ${openQuote} is never closed.`);
  return { values: parseEnv(text) };
}

function parseJavaProperties(text: string): Parsed {
  const entries = Object.entries(parseProperties(text) as Record<string, string>);
  return { values: Object.fromEntries(entries.map(([key, value]) => [key, value.trim()])) };
}

const PARSERS = { json: parseJson, yaml: parseYaml, env: parseDotEnv, properties: parseJavaProperties };

export function formatOf(name: string): Format | undefined {
  const extension = /\.(json|ya?ml|properties)$/i.exec(name)?.[1]?.toLowerCase();
  if (extension) return extension === 'yml' ? 'yaml' : (extension as Format);
  return /(^|\.)env(\.|$)/i.test(name) ? 'env' : undefined;
}

export function parse(format: Format, text: string): Parsed {
  const parsed = PARSERS[format](text);
  const { values } = parsed;
  if (typeof values !== 'object' || values === null || Array.isArray(values)) {
    throw new Error('Its top level is not a mapping of keys to values.');
  }
  assertShallow(values);
  return parsed;
}
