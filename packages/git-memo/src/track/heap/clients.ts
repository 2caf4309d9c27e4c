import { dirname } from 'node:path';
import { digest } from '../../digest.js';
import { bestEffort } from '../../fallible.js';
import { constructionsIn } from '../code/clients.js';
import { adjustmentsIn, MAY_SET_UP, type Mention } from '../code/setup.js';
import { groundsAcross, packagesBehind } from './across.js';
import { dependsOn, importedPackage } from './packages.js';
import { SourceAnswers, type Source } from './sources.js';

const mentions = new WeakMap<Source, readonly Mention[]>();
const digests = new SourceAnswers<string>();

/** A client's class may be in a dependency of the package that is imported, as that of `redis` is. */
function leadsTo(name: string, specifier: string, { path }: Source): boolean {
  const imported = importedPackage(specifier);
  return imported === name || (imported !== undefined && dependsOn(imported, dirname(path), name));
}

function mentionsOf(source: Source): readonly Mention[] {
  let found = mentions.get(source);
  if (found) return found;
  const { syntax } = source;
  // A class or factory of the project's own is no client, whatever it was made with.
  const isFromPackage = ({ specifier }: Mention): boolean => !specifier.startsWith('.');
  found =
    syntax && bestEffort(() => [...constructionsIn(syntax).filter(isFromPackage), ...adjustmentsIn(syntax)]);
  mentions.set(source, (found ??= []));
  return found;
}

function find(name: string, sources: readonly Source[]): string {
  const makers = new Set(
    sources.filter((source) => source.imports.some((each) => leadsTo(name, each, source))),
  );
  // One script may make a client, and another add to it.
  const mayAdjust = (source: Source): boolean =>
    source.imports.some((each) => source.resolve(each).some((target) => makers.has(target))) &&
    MAY_SET_UP.test(source.text);
  const texts = sources
    .filter((source) => makers.has(source) || mayAdjust(source))
    .flatMap((source) => {
      // In the order of the text, so that two clients which swap their settings make a difference.
      const own = mentionsOf(source).filter((mention) =>
        packagesBehind(source, mention).some((specifier) => leadsTo(name, specifier, source)),
      );
      return own.length === 0
        ? []
        : groundsAcross(
            source,
            own.map((each) => each.grounds()),
          ).digest;
    });
  // Scripts load in no fixed order.
  return texts.length === 0 ? '' : digest(texts.sort().join());
}

/** The digest of the code with which the project's scripts make and adjust a package's clients; '' if there is none. */
export function constructionOf(name: string): string {
  return digests.get(name, (sources) => find(name, sources));
}
