import { isAlias, isMap, isScalar, isSeq, Lexer, parseDocument } from 'yaml';
import type { ParsedNode, YAMLError, YAMLMap, YAMLSeq } from 'yaml';
import { isObject } from '../../../../common/dist/index.js';
import { MAX_DEPTH, placeAt, tooDeep, type Parsed } from './parsed.js';

/** The parser takes seconds over a mebibyte of short keys, which a mere count of its tokens does not. */
const MAX_TOKENS = 100_000;
const MAX_VALUES = 100_000;

/** What is left of version 1.1, which a `%YAML` line may ask for. Its dates stay text, for the field to convert. */
const PLAIN_TAG = /:(map|seq|str|null|bool|int|float)$/;

const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  MULTIPLE_DOCS: 'a second document begins. Keep one in each file',
  TAG_RESOLVE_FAILED: 'an unknown tag. Put a value that starts with ! in quotes',
  MULTILINE_IMPLICIT_KEY: 'a key with no colon and space after it',
  BLOCK_AS_IMPLICIT_KEY:
    'a key inside a value. Mend the indentation, or put a value that has a colon in quotes',
  BAD_DQ_ESCAPE: 'an unknown escape in double quotes. Put a value that has a \\ in single quotes',
  UNEXPECTED_TOKEN: `text where none can stand. Inside quotes, write a ' as '' and a " as \\"`,
  TAB_AS_INDENT: 'a tab as indentation. Use spaces',
};

function assertSmall(text: string): void {
  let tokens = 0;
  let depth = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (depth > MAX_DEPTH) throw tooDeep();
    if (++tokens > MAX_TOKENS)
      throw new Error(
        `It has more than ${MAX_TOKENS} YAML tokens, or about 12,000 keys. Split it, or use JSON.`,
      );
  }
}

/**
 * Turns a document into its values and their texts, in one pass. The library's own conversion gives only the first, and
 * like its check for repeated keys takes quadratic time.
 */
class TreeBuilder {
  readonly #anchors = new Map<string, { parsed: Parsed; size: number }>();
  /** An alias counts as all that it stands for. */
  #size = 0;

  constructor(private readonly text: string) {}

  build(node: ParsedNode | null, depth: number): Parsed {
    if (!node) return { values: null };
    if (depth > MAX_DEPTH) throw tooDeep();
    if (isAlias(node)) {
      const anchor = this.#anchors.get(node.source);
      if (!anchor)
        throw this.#fault(
          node,
          'an alias with no anchor before it. Put a value that starts with * in quotes',
        );
      this.#grow(anchor.size);
      return anchor.parsed;
    }
    const before = this.#size;
    this.#grow(1);
    let parsed: Parsed;
    if (isMap(node)) parsed = this.#mapping(node, depth + 1);
    else if (isSeq(node)) parsed = this.#sequence(node, depth + 1);
    else parsed = { values: node.value, texts: node.source };
    if (node.anchor && parsed.values === null && !parsed.texts)
      throw this.#fault(node, 'an anchor with no value. Put a value that starts with & in quotes');
    if (node.anchor) this.#anchors.set(node.anchor, { parsed, size: this.#size - before });
    return parsed;
  }

  #sequence({ items }: YAMLSeq.Parsed, depth: number): Parsed {
    const parsed = items.map((item) => this.build(item, depth));
    return { values: parsed.map(({ values }) => values), texts: parsed.map(({ texts }) => texts) };
  }

  #mapping(map: YAMLMap.Parsed, depth: number): Parsed {
    const own = new Map<string, Parsed>();
    let merged: [string, Parsed][] = [];
    for (const { key, value } of map.items) {
      if (!isScalar(key))
        throw this.#fault(map, 'a key that is not text. Put a value that starts with { in quotes');
      const parsed = this.build(value, depth);
      if (key.source === '<<' && key.type === 'PLAIN') merged = merged.concat(this.#merge(key, parsed));
      else if (own.has(key.source))
        throw this.#fault(key, 'a key that its mapping has already. Join the two');
      else own.set(key.source, parsed);
    }
    // The last entry of a name wins: a mapping's own, and failing that the first that was merged in.
    const entries = [...merged.reverse(), ...own];
    return {
      values: Object.fromEntries(entries.map(([name, { values }]) => [name, values])),
      texts: Object.fromEntries(entries.map(([name, { texts }]) => [name, texts])),
    };
  }

  /** The entries of the mapping, or list of mappings, that follows `<<`. */
  #merge(key: ParsedNode, { values, texts }: Parsed): [string, Parsed][] {
    const written = [texts].flat() as Record<string, unknown>[];
    return [values].flat().flatMap((mapping, at) => {
      if (!isObject(mapping) || Array.isArray(mapping)) throw this.#fault(key, '<< merges only mappings');
      return Object.entries(mapping).map(([name, value]): [string, Parsed] => [
        name,
        { values: value, texts: written[at]?.[name] },
      ]);
    });
  }

  #grow(size: number): void {
    this.#size += size;
    if (this.#size > MAX_VALUES) throw new Error(`Its aliases expand to more than ${MAX_VALUES} values.`);
  }

  #fault(node: ParsedNode, what: string): Error {
    return invalid(this.text, node.range[0], what);
  }
}

function invalid(text: string, offset: number, what: string): Error {
  return new Error(`It is not valid YAML at ${placeAt(text, offset)}: ${what}.`);
}

export function parseYaml(text: string): Parsed {
  assertSmall(text);
  // Text pasted from a web page has these. To YAML they are letters, so keys would move or vanish with no error.
  const pasted = /^ *(?:[\w.-]+:)?\u00A0/m.exec(text);
  if (pasted) throw invalid(text, pasted.index + pasted[0].length - 1, 'a no-break space. Use a plain one');
  const { contents, errors, warnings } = parseDocument(text, {
    customTags: (tags) => tags.filter((tag) => typeof tag !== 'string' && PLAIN_TAG.test(tag.tag)),
    merge: false,
    resolveKnownTags: false,
    prettyErrors: false,
    uniqueKeys: false,
  });
  // The library only warns of an unknown tag, and would read `password: !abc` as empty.
  const error = errors[0] ?? warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep();
  if (error)
    throw invalid(text, error.pos[0], REMEDIES[error.code] ?? error.code.toLowerCase().replaceAll('_', ' '));
  const { values, texts } = new TreeBuilder(text).build(contents, 0);
  return { values: values ?? {}, texts };
}
