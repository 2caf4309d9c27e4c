import { createInjector, Singleton } from 'chili-di';
import { Cache, Cacheable, CacheModule } from './cache-module.js';

@Singleton
@Cacheable
class Rates {
  lookups = 0;

  @Cache
  async of(currency: string): Promise<number | undefined> {
    this.lookups++;
    return new Map([['EUR', 1.1]]).get(currency);
  }
}

const injector = createInjector(new CacheModule());
const rates = injector.getInstance(Rates);

for (const request of ['first', 'second']) {
  await injector.runInRequest(async () => {
    const before = rates.lookups;
    const answers = await Promise.all(['EUR', 'EUR', 'XXX', 'XXX'].map((currency) => rates.of(currency)));
    console.log(`${request} request: ${answers.length} calls, ${rates.lookups - before} lookups`);
  });
}
