import { liveTheWorkingDay } from './working-day.fixture.js';

// `npm run test-soak` has the other toolchains.
liveTheWorkingDay('tsc as ESM with standard decorators');
