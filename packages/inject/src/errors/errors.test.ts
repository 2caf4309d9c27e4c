import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import {
  ConfigurationException,
  createInjector,
  CreationException,
  Inject,
  ProvisionException,
} from 'chili-di/inject';
import { Api, built, faultyModules } from './faulty-modules.fixture.js';

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

/** Set UPDATE_GOLDEN=1 to rewrite the files, then read the diff. */
function expectGolden(name, { message }) {
  const file = new URL(`golden/${name}.golden.txt`, import.meta.url);
  if (process.env.UPDATE_GOLDEN) writeFileSync(file, `${message}\n`);
  expect(`${message}\n`).toBe(readFileSync(file, 'utf8'));
}

test.each(Object.entries(faultyModules))('the message for %s', (name, modules) => {
  const error = thrownBy(() => createInjector(...modules));
  expect(error).toBeInstanceOf(CreationException);
  expectGolden(name, error);
});

test('two missing bindings and a cycle come in one exception, and no constructor runs', () => {
  const { faults } = thrownBy(() => createInjector(...faultyModules['missing-and-cycle']));
  expect(faults.map(({ kind }) => kind)).toEqual(['missing-binding', 'missing-binding', 'cycle']);
  expect(built).toEqual([]);
});

test('the message for a lookup that cannot succeed', () => {
  const error = thrownBy(() => createInjector().getInstance(Api));
  expect(error).toBeInstanceOf(ConfigurationException);
  expectGolden('lookup', error);
});

test('a constructor that throws is named, and its error is the cause', () => {
  const failure = new RangeError('no disk');
  class Disk {
    constructor() {
      throw failure;
    }
  }
  @Inject(Disk)
  class Archive {}
  const error = thrownBy(() => createInjector().getInstance(Archive));
  expect(error).toBeInstanceOf(ProvisionException);
  expect(error.message).toBe(
    'Cannot supply Archive: RangeError: no disk\n  while building Disk, bound just in time',
  );
  expect(error.cause).toBe(failure);
});

test('a binder is refused after its module is done, and so are an async module and an unknown option', () => {
  let kept;
  createInjector((binder) => void (kept = binder));
  expect(() => kept.bind('late')).toThrow('after the module had been configured');
  expect(() => createInjector(async () => {})).toThrow('It is async');
  expect(() => createInjector({ autobind: true })).toThrow('There is no option autobind');
});
