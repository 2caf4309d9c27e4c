// Follows names in code that has already run from one of the project's scripts to another.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { digest } from '../../digest.js';
import { bestEffort } from '../../fallible.js';
import { exportOf } from '../code/exports.js';
import { groundsOf, type Grounds } from '../code/grounds.js';
import { importBehind, type Imported } from '../code/imports.js';
import type { Source } from './sources.js';

export type Lead = readonly [from: Source, imported: Imported];

/** Visits each lead once, with the loaded scripts that it names. `visit` may add to the leads. */
export function eachLead(leads: Lead[], visit: (lead: Lead, targets: readonly Source[]) => void): void {
  const seen = new Set<string>();
  for (const lead of leads) {
    const [from, { specifier, name }] = lead;
    const { size } = seen;
    if (seen.add(`${from.path} ${specifier} ${name}`).size > size) visit(lead, from.resolve(specifier));
  }
}

/** The grounds of some code, with those of all that it imports from the project. */
export function groundsAcross(source: Source, own: readonly Grounds[]): Omit<Grounds, 'imports'> {
  const [digests, inputs, leads]: [string[], string[], Lead[]] = [[], [], []];
  const take = (from: Source, grounds: Grounds): void => {
    digests.push(grounds.digest);
    inputs.push(...grounds.inputs);
    for (const imported of grounds.imports) leads.push([from, imported]);
  };
  for (const grounds of own) take(source, grounds);
  eachLead(leads, ([from, { specifier, name }], targets) => {
    if (/^\..*\.json$/.test(specifier))
      digests.push(
        bestEffort(() => digest(readFileSync(resolve(dirname(from.path), specifier), 'utf8'))) ?? '',
      );
    for (const target of targets) {
      const { syntax, text } = target;
      if (!syntax) digests.push(digest(text));
      if (!syntax) continue;
      const { nodes, forwarded } = exportOf(syntax, name);
      const grounds = groundsOf(syntax, nodes);
      take(target, { ...grounds, imports: [...grounds.imports, ...forwarded] });
    }
  });
  return { digest: digests.join(''), inputs };
}

/** The specifiers of the packages that an import comes from, or was made from in another of the project's scripts. */
export function packagesBehind(source: Source, start: Imported): string[] {
  const specifiers: string[] = [];
  const leads: Lead[] = [[source, start]];
  eachLead(leads, ([, { specifier, name }], targets) => {
    if (!specifier.startsWith('.')) specifiers.push(specifier);
    for (const target of targets) {
      const { syntax } = target;
      if (!syntax) continue;
      const { nodes, forwarded } = exportOf(syntax, name);
      const behind = nodes.flatMap((node) => importBehind(syntax, node) ?? []);
      for (const imported of [...behind, ...forwarded]) leads.push([target, imported]);
    }
  });
  return specifiers;
}
