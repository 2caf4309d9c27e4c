import { expect, test } from '@jest/globals';
import { Folder } from '../../../git-memo/src/repo.fixture.js';

/** Makes an injector on an inversify whose source has had a word replaced, as a new version might. */
function createOn(word, replacement) {
  const folder = new Folder().write({
    'hooks.mjs': `export async function load(url, context, next) {
      const loaded = await next(url, context);
      if (!url.includes('/@inversifyjs/')) return loaded;
      return { ...loaded, source: String(loaded.source).replaceAll(${word}, ${JSON.stringify(replacement)}) };
    }`,
    'main.mjs': `import { register } from 'node:module';
      register('./hooks.mjs', import.meta.url);
      const { createInjector } = await import('chili-di');
      try { createInjector(); console.log('created'); } catch (error) { console.log(error.message); }`,
  });
  return folder.output('main.mjs');
}

test.each([
  ['what plugins are given', /plugin\/isPlugin/g, 'plugin/isExtension'],
  ['the metadata of its decorators', /core\/classMetadataReflectKey/g, 'core/classes'],
  ['the metadata of its decorators', /\bpostConstructMethodNames\b/g, 'startHooks'],
  ['bindingService', /\bgetById\b/g, 'byId'],
  ["a singleton's cache", /\bisRight\b/g, 'isFilled'],
  ['activationService', /\bactivationService\b/g, 'activations'],
  ['planResultCacheService', /\bgetPlan\b/g, 'findPlan'],
  ['planResultCacheService', /\binvalidateServiceBinding\b/g, 'invalidate'],
  ['the error for an async value', /Unexpected asynchronous service/g, 'Cannot wait'],
])('a change to %s is refused by name (%s)', async (part, word, replacement) => {
  expect(await createOn(word, replacement)).toBe(
    `The installed inversify has changed ${part}, which chili-di relies on. Update chili-di, or install inversify 8.3.`,
  );
});

test('a change to something that we do not read is accepted', async () => {
  expect(await createOn(/\bservicesBranch\b/g, 'branch')).toBe('created');
});
