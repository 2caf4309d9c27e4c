// Installs the workspace if the lockfile changed, then builds the library and the projects named as arguments.
// Everything is printed to stderr, so the stdout of `npm start` and `npm pack --json` stays their own.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@12.29.0';
const STAMP = 'node_modules/.installed-lockfile';
/** With what they reference, these are all the published packages. */
const LIBRARY = ['cli', 'http', 'lifecycle', 'nest', 'resilience'].map((name) => `packages/${name}`);
const TSC = 'node_modules/typescript/bin/tsc';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function install() {
  const installedByNpm = existsSync('node_modules/.package-lock.json');
  // To install from a git URL, npm fills node_modules itself and then runs `prepare`. That is enough to build.
  if (installedByNpm && existsSync(TSC) && process.argv.includes('--keep-npm-install')) return;

  const lockfile = createHash('sha256').update(readFileSync('pnpm-lock.yaml')).digest('hex');
  if (!installedByNpm && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === lockfile) return;

  if (installedByNpm) rmSync('node_modules', { recursive: true });
  // --ignore-scripts keeps pnpm from running `prepare`, which is this file.
  run('npx', ['-y', PNPM, 'install', '--frozen-lockfile', '--ignore-scripts'], {
    shell: process.platform === 'win32',
    env: { ...process.env, NODE_ENV: 'development', npm_config_dry_run: 'false' },
  });
  writeFileSync(STAMP, lockfile);
}

install();
const projects = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
run(process.execPath, [TSC, '--build', ...LIBRARY, ...projects]);
// Imported only now, as it needs what was installed.
const { bundle } = await import('./bundle.mjs');
await Promise.all(['inject', 'chili'].map(bundle));
