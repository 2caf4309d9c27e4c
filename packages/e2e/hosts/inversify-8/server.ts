import 'reflect-metadata';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { ChiliModule, createInjector, Log, Memoize, Timeout } from 'chili-di';
import { Controller, Get, Params } from '@inversifyjs/http-core';
import { InversifyExpressHttpAdapter } from '@inversifyjs/http-express';
import { Container, inject, injectable } from 'inversify';

@injectable()
class Prices {
  runs = 0;
  @Memoize async of(item: string) {
    return `${item} ${++this.runs}`;
  }
}

@Controller('/shop')
class Shop {
  constructor(@inject(Prices) private readonly prices: Prices) {}
  @Get('/price/:item') @Log price(@Params({ name: 'item' }) item: string) {
    return this.prices.of(item);
  }
  @Timeout({ time: 5 }) @Get('/slow') async slow() {
    return sleep(200, 'finished');
  }
}

void test('a controller of @inversifyjs/http-express', async (context) => {
  const said: string[] = [];
  const container = new Container();
  container.bind(Prices).toSelf().inSingletonScope();
  createInjector({ lint: 'error' }, new ChiliModule({ logger: ({ message }) => said.push(message) })).attach(
    container,
  );
  container.bind(Shop).toSelf().inSingletonScope();
  const app = await new InversifyExpressHttpAdapter(container, { logger: false }).build();
  const server = app.listen(0, '127.0.0.1');
  context.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const get = (path: string, user = 'ann') =>
    fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/shop/${path}`, { headers: { user } });
  const texts = [];
  for (const item of ['tea', 'tea', 'jam']) texts.push(await (await get(`price/${item}`)).text());
  assert.deepEqual(texts, ['tea 1', 'tea 1', 'jam 2']);
  assert.equal(said.filter((message) => message.startsWith('Invoked Shop.price(')).length, 3);
  assert.equal((await get('slow')).status, 500);
});
