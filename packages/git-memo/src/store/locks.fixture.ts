import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { filesUnder, Folder, program, until } from '../repo.fixture.js';

/** Runs before the program, and takes away what the words in SYSTEM say. */
const SYSTEM = `
  import fs from 'node:fs';
  import os from 'node:os';
  import { syncBuiltinESMExports } from 'node:module';
  const has = (word) => process.env.SYSTEM.split(' ').includes(word);
  if (has('no-proc'))
    for (const name of ['readFileSync', 'readlinkSync']) {
      const real = fs[name];
      fs[name] = (path, ...rest) => real(String(path).startsWith('/proc/') ? '/absent' : path, ...rest);
    }
  if (has('no-links'))
    fs.symlinkSync = () => { throw Object.assign(new Error('not permitted'), { code: 'EPERM' }); };
  if (has('container')) os.hostname = () => 'container-' + process.pid;
  if (has('own-pids')) process.kill = () => { throw Object.assign(new Error('no such process'), { code: 'ESRCH' }); };
  if (has('wrong-clock')) Date.now = ((now) => () => now() + 86_400_000)(Date.now);
  syncBuiltinESMExports();`;

/** Both methods block their event loop until their standard input ends. */
const MAIN = program(
  `import { execSync } from 'node:child_process';
   import { writeSync } from 'node:fs';
   const work = () => (writeSync(1, 'ran '), execSync('cat', { stdio: 'inherit' }), 42);
   class Demo { sync() { return work(); } async async() { return work(); } }`,
  'console.log(await service[process.argv[2]]());',
  { open: "{ revision: 'r' }" },
);

/** A cache folder, and processes that all want the same result from it. */
export class Contest extends Folder {
  static readonly #children = [];

  static endAll() {
    for (const child of Contest.#children.splice(0)) child.kill('SIGKILL');
  }

  constructor(readonly member = 'sync') {
    super();
    this.write({ 'main.mjs': MAIN, 'system.mjs': SYSTEM });
  }

  /** A process that computes, if it comes to that, until `finish()`. */
  enter(system) {
    const args = ['--import', './system.mjs', 'main.mjs', this.member];
    const done = this.run(process.execPath, args, { SYSTEM: system });
    const { child } = done;
    Contest.#children.push(child);
    return {
      child,
      computing: once(child.stdout, 'data'),
      finish: async () => (child.stdin.end(), (await done).stdout),
    };
  }

  async holder(system) {
    const holder = this.enter(system);
    await holder.computing;
    return holder;
  }

  async waiter(system) {
    const before = this.#waits();
    const waiter = this.enter(system);
    await until(() => this.#waits() > before);
    return waiter;
  }

  get locks() {
    return filesUnder(this.path, '.lock');
  }

  #waits() {
    return readFileSync(this.at('.chili-memo/memolog.txt'), 'utf8').split('WAITING').length;
  }
}
