import { parse as parseProperties } from 'dot-properties';
import { parse as parseEnv } from 'dotenv';
import { isObject } from '../../../../common/dist/index.js';
import { MAX_DEPTH, placeAt, tooDeep, type Parsed } from './parsed.js';
import { parseYaml } from './yaml.js';

export type Format = keyof typeof PARSERS;

const ASSIGNMENT = /^\s*(?:export\s+)?[\w.-]+(?:\s*=|:\s)\s*(["'`]?)(.*)$/s;

function assertShallow(value: unknown, depth = 0): void {
  if (!isObject(value)) return;
  if (depth === MAX_DEPTH) throw tooDeep();
  for (const inner of Object.values(value)) assertShallow(inner, depth + 1);
}

/** V8 gives either an offset, or an excerpt of the ten characters on each side of the fault. */
function offsetOfFault(text: string, { message }: Error): number {
  const position = /position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  const [, isCut, excerpt] = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message) ?? [];
  return excerpt ? text.indexOf(excerpt) + (isCut ? 10 : 0) : text.length;
}

function parseJson(text: string): Parsed {
  if (text.trim() === '') throw new Error('It is empty. JSON with no values is {}.');
  try {
    return { values: JSON.parse(text) };
  } catch (error) {
    const place = placeAt(text, offsetOfFault(text, error as Error));
    // oxlint-disable-next-line preserve-caught-error
    throw new Error(
      `It is not valid JSON near ${place}. JSON has no comments, trailing commas, single quotes, NaN or Infinity.`,
    );
  }
}

/** dotenv skips what it does not understand, which would turn a typing slip into a silent default. */
function assertDotEnv(text: string): void {
  let open: { quote: string; line: number } | undefined;
  for (const [index, content] of text.split('\n').entries()) {
    const line = index + 1;
    const [isAssignment, quote, value = ''] = ASSIGNMENT.exec(content) ?? [];
    if (open) {
      if (content.includes(open.quote)) open = undefined;
    } else if (!isAssignment) {
      if (!/^\s*(#|$)/.test(content)) throw new Error(`Line ${line} is not of the form NAME=value.`);
    } else if (quote) {
      if (!value.includes(quote)) open = { quote, line };
    } else if (/^[^#]*[^#\s]#/.test(value) || /^[^=]*=#/.test(content)) {
      // A shell keeps such a #, and dotenv cuts the value short there.
      throw new Error(
        `Line ${line} has a # in its value. Put the value in quotes, or a space before a comment.`,
      );
    }
  }
  if (open) throw new Error(`The ${open.quote} that opens the value on line ${open.line} is never closed.`);
}

function parseDotEnv(text: string): Parsed {
  assertDotEnv(text);
  return { values: parseEnv(text) };
}

function parseJavaProperties(text: string): Parsed {
  const entries = Object.entries(parseProperties(text) as Record<string, string>);
  return { values: Object.fromEntries(entries.map(([key, value]) => [key, value.trim()])) };
}

const PARSERS = { json: parseJson, yaml: parseYaml, env: parseDotEnv, properties: parseJavaProperties };

export const FORMATS: readonly string[] = Object.keys(PARSERS);

export function formatOf(name: string): Format | undefined {
  const extension = /\.(json|ya?ml|properties)$/i.exec(name)?.[1]?.toLowerCase();
  if (extension) return extension === 'yml' ? 'yaml' : (extension as Format);
  return /(^|\.)env(\.|$)/i.test(name) ? 'env' : undefined;
}

export function parse(format: Format, text: string): Parsed {
  if (text.trimStart().startsWith('```'))
    throw new Error('It starts with a Markdown code fence. Remove the ``` lines.');
  const parsed = PARSERS[format](text);
  const { values } = parsed;
  if (!isObject(values) || Array.isArray(values)) {
    throw new Error('Its top level is not a mapping of keys to values.');
  }
  assertShallow(values);
  return parsed;
}
