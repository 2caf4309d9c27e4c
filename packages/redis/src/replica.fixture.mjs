// One replica of a service whose database is a folder. It does what its parent's messages say.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { annotate, Caches, ChiliModule, createInjector, Evict, Memoize, Meters } from 'chili-di';
import { redisInvalidation } from 'chili-di/redis';

const [library, url, folder] = process.argv.slice(2);
const { createClient, Redis } = await import(library);
const client = (Redis ? new Redis(url, { lazyConnect: true }) : createClient({ url })).on('error', () => {});
let gate;
let open;
let runs = 0;

function write(id, value) {
  const temporary = join(folder, `${process.pid}.tmp`);
  writeFileSync(temporary, value);
  renameSync(temporary, join(folder, id));
}

class Rows {
  async find(id) {
    runs++;
    const value = readFileSync(join(folder, id), 'utf8');
    await gate;
    return value;
  }
  async byKey(id, value) {
    write(id, value);
  }
  async byMethod(id, value) {
    write(id, value);
  }
  async byTag(id, value) {
    write(id, value);
  }
}
annotate(Rows, 'find', Memoize({ tags: ['rows'] }));
annotate(Rows, 'byKey', Evict({ methods: ['find'], args: (id) => [id] }));
annotate(Rows, 'byMethod', Evict('find'));
annotate(Rows, 'byTag', Evict({ tags: ['rows'] }));

const warnings = [];
const logger = ({ message }) => warnings.push(message);
const injector = createInjector(new ChiliModule({ invalidation: await redisInvalidation(client), logger }));
const [rows, caches, meters] = [Rows, Caches, Meters].map((key) => injector.getInstance(key));

const commands = {
  find: (id) => rows.find(id),
  byKey: (...args) => rows.byKey(...args),
  byMethod: (...args) => rows.byMethod(...args),
  byTag: (...args) => rows.byTag(...args),
  invalidateKey: (id, value) => (write(id, value), caches.invalidate(rows, 'find', [id])),
  invalidateMethod: (id, value) => (write(id, value), caches.invalidate(rows, 'find')),
  invalidateTag: (id, value) => (write(id, value), caches.invalidateTag('rows')),
  hold: () => void (gate = new Promise((resolve) => (open = resolve))),
  release: () => open(),
  runs: () => runs,
  count: (name) => meters.read().reduce((sum, { event, count }) => sum + (event === name ? count : 0), 0),
  warnings: () => warnings,
  close: () =>
    injector
      .close()
      .then(() => setImmediate(() => process.disconnect()))
      .then(() => {}),
};

async function obey({ number, name, args }) {
  try {
    process.send({ number, value: await commands[name](...args) });
  } catch (error) {
    process.send({ number, error: String(error) });
  }
}
process.on('message', (message) => void obey(message));
process.send('ready');
