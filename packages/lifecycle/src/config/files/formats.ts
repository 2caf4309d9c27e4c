import { isObject } from '../../../../common/dist/index.js';
import { parseDotEnv } from './dotenv.js';
import { parseJson } from './json.js';
import { MAX_DEPTH, tooDeep, type Parsed } from './parsed.js';
import { parseProperties } from './properties.js';
import { parseYaml } from './yaml.js';

export type Format = keyof typeof PARSERS;

function assertShallow(value: unknown, depth = 0): void {
  if (!isObject(value)) return;
  if (depth === MAX_DEPTH) throw tooDeep();
  for (const inner of Object.values(value)) assertShallow(inner, depth + 1);
}

const PARSERS = { json: parseJson, yaml: parseYaml, env: parseDotEnv, properties: parseProperties };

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
