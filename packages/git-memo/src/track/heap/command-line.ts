// A parser of the command line also gives defaults, variables and files. Other statements than the one that asks it say which.
import type { AnyNode, CallExpression } from 'acorn';
import { groundsOf } from '../code/grounds.js';
import { importBehind } from '../code/imports.js';
import { lastName, nodesOf, type Syntax } from '../code/syntax.js';
import { groundsAcross } from './across.js';
import { importedPackage } from './packages.js';
import type { Site } from './read-paths.js';
import { projectSources } from './sources.js';

const PARSERS = /^(commander|@commander-js\/.*|yargs|meow|cac|citty|sade|arg|command-line-args)$/;
const DECLARES =
  /^(options?|requiredOption|addOption|argument|addArgument|positional|default|coerce|setOptionValue\w*|env|config|pkgConf)$/;
const READS_FILES = /^(config|pkgConf)$/;

interface Options {
  readonly digests: string[];
  /** As in `Grounds`. */
  readonly inputs: string[];
  /** What the declarations are given. */
  readonly values: Site[];
  /** Whether the parser looks where the text does not show. */
  isOpen: boolean;
}

export function parsesCommandLine(specifier: string): boolean {
  return PARSERS.test(importedPackage(specifier) ?? '');
}

/** What comes from no import may be the parser too, as the argument of a yargs builder is. */
function isDeclaration(syntax: Syntax, node: AnyNode): node is CallExpression {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  if (!DECLARES.test(lastName(node.callee) ?? '')) return false;
  const behind = importBehind(syntax, node.callee);
  // Compiled code calls any default import as `module.default()`.
  return behind ? parsesCommandLine(behind.specifier) : lastName(node.callee) !== 'default';
}

/** The options that are declared in the scripts which import a parser. */
export function declaredOptions(): Options {
  const options: Options = { digests: [], inputs: [], values: [], isOpen: false };
  for (const source of projectSources()) {
    const syntax = source.imports.some(parsesCommandLine) && source.syntax;
    if (!syntax) continue;
    const calls = [...nodesOf(syntax.program)].filter((node) => isDeclaration(syntax, node));
    for (const { callee, arguments: given } of calls) {
      const [name = '', [first]] = [lastName(callee), given];
      // To commander it is a variable's name, and to yargs a prefix.
      if (name === 'env' && first?.type === 'Literal' && first.value && typeof first.value === 'string')
        options.inputs.push(`env.${first.value}*`);
      else options.isOpen ||= name === 'env' || READS_FILES.test(name);
      for (const value of given) options.values.push([source, value]);
    }
    const grounds = groundsAcross(
      source,
      calls.map((call) => groundsOf(syntax, call.arguments)),
    );
    options.digests.push(grounds.digest);
    options.inputs.push(...grounds.inputs);
  }
  return options;
}
