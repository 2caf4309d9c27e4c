import { TOOLCHAINS } from './flights-toolchains.fixture.js';
import { liveTheWorkingDay } from './working-day.fixture.js';

for (const toolchain of Object.keys(TOOLCHAINS)) liveTheWorkingDay(toolchain);
