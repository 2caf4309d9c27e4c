// Code that was written for inversify 6 or 7 gets an error that says so, and not "is not a function".
import { attachInstead } from '../modules/module.js';

const NAMES = {
  container: {
    6: [
      'applyMiddleware',
      'createChild',
      'getAllNamed',
      'getAllTagged',
      'getNamed',
      'getTagged',
      'isBoundNamed',
      'isBoundTagged',
      'resolve',
    ],
    7: ['loadSync', 'rebindSync', 'unbindAllSync', 'unbindSync', 'unloadSync'],
  },
  module: { 7: ['rebindSync', 'unbindSync'] },
  syntax: {
    6: ['toAutoFactory', 'toAutoNamedFactory', 'toConstructor', 'toFunction'],
    '6 or 7': ['toProvider'],
  },
};

function refusalsOf(names: Record<string, readonly string[]>): object {
  const refusal = (name: string, version: string) => (): never => {
    throw new TypeError(`There is no ${name}() here. ${attachInstead(version)}`);
  };
  return Object.fromEntries(
    Object.entries(names).flatMap(([version, all]) => all.map((name) => [name, refusal(name, version)])),
  );
}

export const OLDER_CONTAINER = refusalsOf(NAMES.container);
export const OLDER_MODULE_OPTIONS = refusalsOf(NAMES.module);
export const OLDER_SYNTAX = refusalsOf(NAMES.syntax);
