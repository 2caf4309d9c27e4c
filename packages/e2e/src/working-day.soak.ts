import { TOOLCHAINS } from './flights-toolchains.fixture.js';
import { liveTheWorkingDay } from './working-day.fixture.js';

// `npm run test-slow` has the first. SOAK_PART=2/3 takes the second of every three of the rest.
const [part, parts] = (process.env.SOAK_PART ?? '1/1').split('/').map(Number);
for (const [at, toolchain] of Object.keys(TOOLCHAINS).slice(1).entries())
  if (at % parts === part - 1) liveTheWorkingDay(toolchain);
