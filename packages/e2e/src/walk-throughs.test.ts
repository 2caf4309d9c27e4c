// The walk-throughs on the built package. setup.check.ts also follows their installation, which takes the network.
import { test } from '@jest/globals';
import { CHECKOUT, Folder } from '../../git-memo/src/repo.fixture.js';
import { installStrictCopy } from './installed.fixture.js';
import { expectToGoAsWritten, WALK_THROUGHS } from './walk-through.fixture.js';

/** A page starts up to six processes, one after another. */
const WALK_MS = 180_000;

test.each(WALK_THROUGHS)(
  '%s goes as it says',
  (page) => {
    const project = installStrictCopy(new Folder()).write({ 'package.json': '{ "type": "module" }' });
    return expectToGoAsWritten(page, project, {
      chili: `'${process.execPath}' '${CHECKOUT}packages/cli/dist/main.js'`,
    });
  },
  WALK_MS,
);
