import { expect, jest, test } from '@jest/globals';
import { createInjector, Warnings } from 'chili-di/inject';

test('with no logger, a warning goes to the process without its secrets', () => {
  const emit = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  createInjector().getInstance(Warnings).warn('Db could not be closed: pg://ann:FAKE@db is down');
  expect(emit.mock.calls).toEqual([
    ['Db could not be closed: pg://ann:[REDACTED]@db is down', 'ChiliWarning'],
  ]);
  emit.mockRestore();
});
