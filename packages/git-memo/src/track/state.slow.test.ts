import { describe, expect, test } from '@jest/globals';
import { annotate, createInjector, Inject } from 'chili-di';
import { Memoizable } from 'chili-di/git-memo';
import { Folder, start } from '../repo.fixture.js';
import { installed, Steps } from './steps.fixture.js';

const GITLESS = { revision: 'r' };

describe('state that calls change', () => {
  test('counters, lists of calls, loggers, pools and clients cause no miss, whichever steps have run', async () => {
    const before = `
      import { Agent } from 'node:http';
      import { EventEmitter } from 'node:events';
      import winston from 'winston';
      import { Redis } from 'ioredis';
      import { createClient } from 'redis';
      import { DateTime } from 'luxon';
      import { LRUCache } from 'lru-cache';
      const noise = Math.random();
      let [runs, shown, elapsed] = [noise, 0, noise];
      const [calls, byName, tally] = [[noise], { noise }, new Map([[noise, 1]])];
      class Journal { lines = []; count = 0; write(line) { this.lines.push(line); this.count++; } text() { return this.lines.join(); } }
      const journal = Object.assign(new Journal(), { lines: [noise], count: noise });
      const note = (to, line) => to.write(line);
      const logger = winston.createLogger({ silent: true, defaultMeta: { noise } });
      const clients = { agent: new Agent({ maxSockets: 1 + noise }), io: new Redis({ lazyConnect: true, name: String(noise) }), redis: createClient({ name: String(noise) }) };
      class Job extends EventEmitter { size = 2; run() { this.emit('progress', 1); return this.size; } }
      const job = new Job().on('progress', () => calls.length);
      const day = DateTime.utc(2020, 1, 1);
      const recent = new LRUCache({ max: 9 });
      const remember = (key) => recent.get(key) ?? (recent.set(key, 1), 1);
      const ready = new Promise((resolve) => setTimeout(resolve, 50));`;
    const common = `runs++; elapsed += performance.now(); calls.push('x'); byName.x = (byName.x ?? 0) + 1; tally.set('x', (tally.get('x') ?? 0) + 1);
      String(++shown); journal.write('x'); note(journal, 'x'); logger.info('x'); job.run(); Object.keys(clients); day.toFormat('kkkk cccc');`;
    const steps = new Steps(
      {
        first: `async () => { await ready; ${common} return fs.readFileSync('data/a', 'utf8'); }`,
        second: `() => { ${common} return remember('a'); }`,
        third: `async () => { ${common} return remember('b'); }`,
      },
      { before, files: { 'data/a': '1' } },
    );
    await steps.run();
    await steps.expectToRun([]);
    steps.repo.write({ 'data/a': '2' });
    await steps.expectToRun(['first']);
  });

  test('a lazy cache causes no miss, and passes on what it was filled from to every step that uses it', async () => {
    const before = `
      const read = (name) => fs.readFileSync('data/' + name, 'utf8');
      let text, pending;
      const cache = new Map(), table = {};
      const slot = () => (text ??= read('a'));
      const promised = () => (pending ??= fs.promises.readFile('data/a', 'utf8'));
      const keyed = (name) => { if (!cache.has(name)) cache.set(name, read(name)); return cache.get(name); };
      const indexed = (name) => (table[name] ??= read(name));
      class Parser { prefix = read('a'); parse(x) { return this.prefix + x; } }
      class Lazy { #parser; get parser() { if (!this.#parser) this.#parser = new Parser(); return this.#parser; } }
      const lazy = new Lazy();`;
    const kinds = {
      slot: 'slot()',
      promised: 'await promised()',
      keyed: "keyed('a')",
      indexed: "indexed('a')",
      object: 'lazy.parser.parse(1)',
    };
    const steps = Object.entries(kinds).flatMap(([name, use]) => [
      [`fills ${name}`, `async () => ${use}`],
      [`uses ${name}`, `async () => (${use}) + keyed('b')`],
    ]);
    await new Steps(Object.fromEntries(steps), {
      before,
      files: { 'data/a': '1', 'data/b': '1' },
    }).expectEachToFollow((repo) => repo.write({ 'data/a': '2' }));
  });

  test('it counts as it was at first: a seed, a table that is sorted in place, a first id', async () => {
    const before = `
      let seed = 11, nextId = 11;
      const random = () => (seed = (seed * 16807) % 2147483647);
      const generator = ((state) => () => (state = (state * 3) % 1000))(11);
      const [table, queue, state] = [[30, 11, 20], [11, 1], { seed: 11 }];
      const advance = (it) => (it.seed *= 3);`;
    const steps = new Steps(
      {
        seed: '() => random()',
        closure: '() => generator()',
        sorted: '() => table.sort()',
        taken: '() => queue.shift()',
        passed: 'async () => advance(state)',
        id: '() => nextId++',
      },
      { before },
    );
    await steps.expectEachToFollow(() => steps.edit('11', '12'));
  });

  test('it counts when its object is handed on, and a list that is filled once passes on its file', () => {
    const before = `
      const n = Number(process.env.N ?? 1);
      class Random { state = 0; next() { this.state += 0x6d2b79f5; return this.state % 1000; } }
      class Budget { left = 0; spend() { if (this.left < 1) return false; this.left -= 1; return true; } }
      const [random, budget] = [Object.assign(new Random(), { state: n }), Object.assign(new Budget(), { left: n })];
      const [draw, spendAll] = [(from) => from.next(), (from) => [from.spend(), from.spend()]];
      const words = [];
      const load = () => { if (words.length === 0) words.push(fs.readFileSync('data/a', 'utf8')); return words.join(); };`;
    const steps = {
      drawn: '() => draw(random)',
      spent: '() => spendAll(budget)',
      fills: '() => load()',
      uses: '() => load() + 1',
    };
    return new Steps(steps, { before, files: { 'data/a': '1' } }).expectEachToFollow(
      (repo) => repo.write({ 'data/a': '2' }),
      { N: '2' },
    );
  });

  test('a shared random generator counts by where it stands, and one that loads have left behind draws a warning', async () => {
    const before = `let seed = 7;
      const random = () => (seed = (seed * 16807) % 2147483647);
      const train = memo.wrap('train', (count) => Array.from({ length: count }, random));
      train(Number(process.env.COUNT ?? 1));`;
    const steps = new Steps({ test: '() => random()' }, { before });
    await steps.run();
    await steps.expectToRun([]);
    await steps.expectToRun(['test'], { COUNT: '2' });
    const { length } = steps.repo.logged('STORED');
    const { stderr } = await steps.edit('() => random()', '() => -random()').run();
    expect([stderr, steps.repo.logged('STORED').length]).toEqual([
      expect.stringMatching(/not stored.*random generator in seed.*Seed a generator inside/),
      length,
    ]);
  });

  test('what other code reads for a call counts: in a warm-up that it waits for, a shared queue, a stream', () => {
    const before = `
      import { createInterface } from 'node:readline';
      const read = () => fs.promises.readFile('data/a', 'utf8');
      class Table { load() { return (this.ready ??= read().then((text) => void (this.text = text))); } }
      const queue = [];
      const later = (task) => new Promise((resolve) => queue.push(() => task().then(resolve)));
      setInterval(() => queue.shift()?.(), 5).unref();
      const alive = setInterval(() => Object.keys(values).length === 4 && clearInterval(alive), 20);
      const stream = fs.createReadStream('data/a');
      const lines = () => createInterface({ input: fs.createReadStream('data/a') });
      let table, reader;`;
    const steps = {
      awaited: '(table = new Table(), table.load(), async () => (await table.load(), table.text))',
      queued: '() => later(read)',
      stream: 'async () => (await stream.toArray()).join()',
      lines: '(reader = lines(), async () => { for await (const line of reader) return line; })',
    };
    return new Steps(steps, { before, files: { 'data/a': '1' } }).expectEachToFollow((repo) =>
      repo.write({ 'data/a': '2' }),
    );
  });

  test("concurrent calls through a package's limiter, and a package's `once`, cause no miss", async () => {
    const tools = `exports.limiter = () => {
        let [active, last] = [0, Promise.resolve()];
        const limit = (task) => (active++, (last = last.then(task).finally(() => active--)));
        return Object.assign(limit, { clearQueue() {} });
      };
      exports.once = (work) => { let result; return () => { if (work) { result = work(); work = undefined; } return result; }; };`;
    const before = `import tools from 'tools';
      const [limit, once] = [tools.limiter(), tools.once(() => fs.readFileSync('data/a', 'utf8'))];
      const each = memo.wrap('each', (n) => limit(async () => n));
      await Promise.all([1, 2, 3].map((n) => each(n)));`;
    const steps = new Steps(
      { first: '() => once()', second: '() => once() + 1' },
      { before, files: { 'data/a': '1', ...installed('tools', '1.0.0', tools) } },
    );
    await steps.expectEachToFollow((repo) => repo.write({ 'data/a': '2' }));
    expect(steps.repo.logged('STORED').filter((line) => line.includes('each |'))).toHaveLength(3);
  });

  test('what one step sets from its arguments counts by value for a step that reads it', async () => {
    class Model {
      @Memoizable fit(data) {
        this.weight = data * 2;
        return this.weight;
      }
      @Memoizable predict(x) {
        this.weight ??= 1;
        return this.weight * x;
      }
    }
    const model = (await start(new Folder(), () => {}, GITLESS)).injector.getInstance(Model);
    expect([1, 2, 3].map((data) => (model.fit(data), model.predict(10)))).toEqual([20, 40, 60]);
  });

  test('concurrent calls that share a counter and a lazy promise all load in the next process', async () => {
    const before = `let active = 0, most = 0, connection;
      const fetchOne = memo.wrap('one', async (n) => {
        most = Math.max(most, ++active);
        const base = await (connection ??= new Promise((resolve) => setTimeout(resolve, 10, 100)));
        active--;
        return base + n;
      });
      console.log(await Promise.all([1, 2, 3].map((n) => fetchOne(n))));`;
    const steps = new Steps({}, { before });
    expect([(await steps.run()).stderr, (await steps.run()).stderr]).toEqual(['', '']);
    expect([steps.repo.logged('STORED').length, steps.repo.logged('LOADED').length]).toEqual([3, 3]);
  });

  test('a promise that was pending counts by what it came to', () => {
    const before =
      "const settings = new Promise((resolve) => setTimeout(resolve, 100, { rate: process.env.RATE ?? '1' }));";
    return new Steps({ rate: 'async () => (await settings).rate' }, { before }).expectEachToFollow(() => {}, {
      RATE: '2',
    });
  });
});

describe('state that other code changes', () => {
  class Scaler {
    #hidden = 1;
    settings = { factor: 2 };
    hide(value) {
      this.#hidden = value;
    }
    @Memoizable scale(n) {
      return n * this.settings.factor * this.#hidden * offset;
    }
    @Memoizable async later(n) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      return n * factorOf(this.settings);
    }
  }
  const factorOf = (settings) => settings.factor;
  let offset = 1;

  test('counts at each call, however many have hit before, and going back loads', async () => {
    const folder = new Folder();
    const scaler = (
      await start(folder, () => {}, { ...GITLESS, cachePath: folder.cache })
    ).injector.getInstance(Scaler);
    const results = [];
    const changes = [
      () => {},
      () => (scaler.settings.factor = 3),
      () => scaler.hide(5),
      () => (offset = 7),
      () => (offset = 1),
    ];
    for (const change of changes) {
      change();
      results.push([...new Set(Array.from({ length: 400 }, () => scaler.scale(1)))]);
    }
    expect([results, folder.logged('STORED').length]).toEqual([[[2], [3], [15], [105], [15]], 4]);
  });

  test('an exported variable counts at each call too, under whatever name it is imported', async () => {
    const files = {
      'rate.mjs': 'export let rate = 1; export const raise = () => void rate++;',
      'barrel.mjs': "export { rate as current, raise } from './rate.mjs';",
    };
    const before = `import { current as now, raise } from './barrel.mjs';
      const get = memo.wrap('get', () => now);
      const seen = [];
      for (let call = 1; call <= 3000; call++) { if (call % 1000 === 0) raise(); if (get() !== now) seen.push(call); }
      console.error(JSON.stringify(seen));`;
    expect((await new Steps({}, { before, files }).run()).stderr).toMatch(/^\[\]/);
  });

  test('while an async call runs, it keeps the result from being stored', async () => {
    const session = await start(new Folder(), () => {}, GITLESS);
    const scaler = session.injector.getInstance(Scaler);
    const pending = scaler.later(1);
    scaler.settings.factor = 3;
    await pending;
    scaler.settings.factor = 2;
    expect([await scaler.later(1), session.warnings]).toEqual([
      2,
      [expect.stringContaining('this.settings was changed by other code')],
    ]);
  });

  test('concurrent calls with other values or variables do not share a run', async () => {
    class Late {
      constructor(readonly limit) {}
      @Memoizable async get() {
        const unit = process.env['UNIT'.toString()];
        await new Promise((resolve) => setTimeout(resolve, 5));
        return `${this.limit} ${unit}`;
      }
    }
    annotate(Late, Inject('limit'));
    const { memo } = await start(new Folder(), () => {}, GITLESS);
    const get = (limit, unit) => {
      process.env.UNIT = unit;
      return createInjector(memo, (binder) => binder.bind('limit').toInstance(limit))
        .getInstance(Late)
        .get();
    };
    expect(await Promise.all([get(15, 'min'), get(30, 'min'), get(30, 's')])).toEqual([
      '15 min',
      '30 min',
      '30 s',
    ]);
    delete process.env.UNIT;
  });
});
