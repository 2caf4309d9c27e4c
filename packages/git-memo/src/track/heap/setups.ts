// A package keeps its settings where they cannot be told from its caches. The statements that set them can be found.
import { digest } from '../../digest.js';
import { bestEffort } from '../../fallible.js';
import type { Grounds } from '../code/grounds.js';
import { MAY_SET_UP, setupsIn, type Mention } from '../code/setup.js';
import { groundsAcross } from './across.js';
import { projectSources, type Source } from './sources.js';

type Setup = Omit<Grounds, 'imports'>;

const statements = new WeakMap<Source, readonly Mention[]>();
const setups = new WeakMap<readonly Source[], Map<string, Setup>>();

function statementsOf(source: Source): readonly Mention[] {
  let found = statements.get(source);
  if (found) return found;
  const syntax = MAY_SET_UP.test(source.text) ? source.syntax : undefined;
  statements.set(source, (found = (syntax && bestEffort(() => setupsIn(syntax))) ?? []));
  return found;
}

function find(name: string, sources: readonly Source[]): Setup {
  const isPackage = (specifier: string): boolean => `${specifier}/`.startsWith(`${name}/`);
  const all = sources
    .filter(({ imports }) => imports.some(isPackage))
    .flatMap((source) => {
      // In the order of the text, as the later of two statements wins.
      const own = statementsOf(source).filter(({ specifier }) => isPackage(specifier));
      return own.length === 0
        ? []
        : groundsAcross(
            source,
            own.map((each) => each.grounds()),
          );
    });
  return {
    // Scripts load in no fixed order.
    digest:
      all.length === 0
        ? ''
        : digest(
            all
              .map((each) => each.digest)
              .sort()
              .join(),
          ),
    inputs: [...new Set(all.flatMap(({ inputs }) => inputs))].sort(),
  };
}

/** The statements by which the project's scripts configure a package. Their digest is '' if there are none. */
export function setupOf(name: string): Setup {
  const sources = projectSources();
  let byPackage = setups.get(sources);
  if (!byPackage) setups.set(sources, (byPackage = new Map<string, Setup>()));
  let setup = byPackage.get(name);
  if (!setup) byPackage.set(name, (setup = find(name, sources)));
  return setup;
}
