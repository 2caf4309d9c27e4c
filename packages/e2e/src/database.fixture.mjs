// Prints, for each story, the balance that the database has and the one that a memoized read gives.
import { AsyncLocalStorage } from 'node:async_hooks';
import { PGlite } from '@electric-sql/pglite';
import {
  annotate,
  Caches,
  ChiliModule,
  createAnnotation,
  createInjector,
  Evict,
  Inject,
  Matchers,
  Memoize,
} from 'chili-di';

const database = await PGlite.create();
await database.exec(
  'create table accounts (id int, balance int); insert into accounts values (1, 100), (2, 50)',
);
const current = new AsyncLocalStorage();
const query = (...args) => (current.getStore() ?? database).query(...args);
const read = async (id) => (await query('select balance from accounts where id = $1', [id])).rows[0].balance;

async function withSavepoint(work) {
  await query('savepoint inner_work');
  try {
    return await work();
  } catch (error) {
    await query('rollback to savepoint inner_work');
    throw error;
  }
}

const Transactional = createAnnotation('Transactional');
class Transactions {
  constructor(caches) {
    this.caches = caches;
  }
  invoke({ proceed }) {
    return this.caches.transaction(() =>
      current.getStore()
        ? withSavepoint(proceed)
        : database.transaction((handle) => current.run(handle, proceed)),
    );
  }
}
annotate(Transactions, Inject(Caches));

let reads = 0;
let slowNetwork;
class Accounts {
  async balance(id) {
    const delay = slowNetwork;
    reads++;
    const balance = await read(id);
    await delay;
    return balance;
  }
  async add(amount) {
    await query('update accounts set balance = balance + $1 where id = 1', [amount]);
  }
  async atomically(work) {
    return work();
  }
}
annotate(Accounts, 'balance', Memoize);
annotate(Accounts, 'add', Evict({ methods: ['balance'], args: () => [1] }));
annotate(Accounts, 'atomically', Transactional);

const accounts = createInjector(new ChiliModule(), (binder) =>
  binder.bindInterceptor(Matchers.any(), Matchers.annotatedWith(Transactional), Transactions),
).getInstance(Accounts);

const seen = [];
const look = async () => seen.push(await accounts.balance(1));
const addAndLook = async (amount) => (await accounts.add(amount), look());
const rolledBack = (work) =>
  accounts.atomically(async () => (await work(), Promise.reject(new Error('no')))).catch(() => {});

/** PGlite has one connection, so the reader's query is made first, and its answer is held up on the way. */
async function besideReader(transact) {
  let deliver;
  await accounts.add(0);
  slowNetwork = new Promise((resolve) => (deliver = resolve));
  const early = accounts.balance(1);
  slowNetwork = undefined;
  await read(1);
  let waiting = early;
  await transact(async () => {
    await addAndLook(1);
    deliver();
    await early;
    waiting = outside(() => accounts.balance(1));
  });
  seen.push(await waiting);
}
const outside = AsyncLocalStorage.snapshot();

const stories = {
  commit: () => accounts.atomically(() => addAndLook(10)),
  rollback: () => rolledBack(() => addAndLook(-500)),
  'inner rollback': () =>
    accounts.atomically(async () => (await addAndLook(5), await rolledBack(() => addAndLook(1000)), look())),
  'outer rollback': () => rolledBack(async () => (await accounts.atomically(() => addAndLook(7)), look())),
  'reader beside a commit': () => besideReader((work) => accounts.atomically(work)),
  'reader beside a rollback': () => besideReader(rolledBack),
};

await accounts.balance(2);
const report = {};
for (const [name, story] of Object.entries(stories)) {
  await accounts.balance(1);
  await story();
  report[name] = { seen: seen.splice(0), stored: await read(1), cached: await accounts.balance(1) };
}
reads = 0;
await Promise.all([accounts.balance(1), accounts.balance(2)]);
console.log(JSON.stringify({ ...report, readsAtTheEnd: reads }));
await database.close();
