import fs, { constants, fstatSync, readlinkSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bestEffort } from '../../fallible.js';
import { decodeName } from '../../keys/file-names.js';
import { observe } from './context.js';
import { statsOf, treeOf } from './disk.js';
import { bindingOf, listenTo, replaceMethod, type Undo } from './patch.js';
import type { Recording } from './recording.js';

/** What these hold is the state of the machine, as the clock is. */
const MACHINE = /^\/(proc|sys|dev(?!\/shm\/))\//;
const STANDARD_INPUT = /^\/(dev\/stdin|(dev|proc\/self)\/fd\/\d+)$/;

/** What a call of one of Node's functions does, given its arguments. */
type Effect = (args: readonly unknown[]) => void;

function pathOf(given: unknown, recording: Recording): string | undefined {
  let path: unknown = given;
  if (ArrayBuffer.isView(given)) path = decodeName(Buffer.from(given as Uint8Array));
  else if (typeof given === 'object') path = bestEffort(() => fileURLToPath(given as URL));
  if (typeof path !== 'string') return undefined;
  if (!isAbsolute(path)) recording.note({ kind: 'cwd', name: '', state: process.cwd() });
  const absolute = resolve(path.replace(/^\\\\\?\\(?=[a-z]:)/i, ''));
  return MACHINE.test(absolute) && !STANDARD_INPUT.test(absolute) ? undefined : absolute;
}

function at(
  given: unknown,
  what: 'read' | 'write',
  note: (path: string, recording: Recording) => void,
): void {
  observe(what, (recording) => {
    const path = pathOf(given, recording);
    if (path !== undefined) note(path, recording);
  });
}

/** The files that each call is known to have opened, as device and inode. */
const opened = new WeakMap<Recording, Set<string>>();

function noteOpened(recording: Recording, stats: fs.Stats | undefined): boolean {
  const inodes = opened.get(recording) ?? new Set<string>();
  const { size } = inodes;
  opened.set(recording, inodes.add(`${stats?.dev} ${stats?.ino}`));
  return inodes.size > size;
}

/** A file may have been opened before the call. */
function readDescriptor(descriptor: number): void {
  observe('read', (recording) => {
    const stats = bestEffort(() => fstatSync(descriptor));
    if (!stats || !noteOpened(recording, stats) || (stats.isCharacterDevice() && descriptor !== 0)) return;
    const path = stats.isFile() ? bestEffort(() => readlinkSync(`/proc/self/fd/${descriptor}`)) : undefined;
    const isOwn = (): boolean =>
      [...recording.written.keys()].some((each) => statsOf(each)?.ino === stats.ino);
    if (path === undefined && !isOwn())
      recording.doubt ??= `it read from ${descriptor === 0 ? 'standard input' : 'a descriptor that has no path'}`;
    else if (path !== undefined && !MACHINE.test(path) && !isOwn()) recording.look('file', path);
  });
}

function read(given: unknown): void {
  if (typeof given === 'number') return readDescriptor(given);
  at(given, 'read', (path, recording) => {
    if (!recording.has('file', path)) {
      noteOpened(recording, statsOf(path));
      if (!MACHINE.test(path) || !statsOf(path)?.isCharacterDevice()) recording.look('file', path);
    }
    recording.announce('file', path);
  });
}

function write(given: unknown): void {
  at(given, 'write', (path, recording) => MACHINE.test(path) || recording.write(path));
}

function append(given: unknown): void {
  at(given, 'write', (path, recording) => {
    recording.disregard('presence', path);
    recording.disregard('status', path);
  });
}

function open(given: unknown, flags: unknown = 'r'): void {
  const has = (bits: number, letters: RegExp): boolean =>
    typeof flags === 'number' ? !!(flags & bits) : letters.test(String(flags));
  if (!has(constants.O_WRONLY | constants.O_RDWR, /[wa+]/)) return read(given);
  (has(constants.O_APPEND, /a/) ? append : write)(given);
}

function look(kind: 'presence' | 'status'): Effect {
  return ([given]) => at(given, 'read', (path, recording) => recording.look(kind, path));
}

function list(given: unknown, isRecursive = false): void {
  at(given, 'read', (path, recording) => {
    for (const [each, isFolder] of isRecursive ? treeOf(path) : [[path, true] as const])
      if (isFolder) recording.look('listing', each);
    recording.announce('listing', path);
  });
}

/** A folder's files are copied or moved with it. */
function transfer(from: unknown, to: unknown, leaves: boolean): void {
  observe('write', (recording) => {
    const [source, target] = [pathOf(from, recording), pathOf(to, recording)];
    if (source === undefined || target === undefined) return;
    for (const [path, isFolder] of statsOf(source)?.isDirectory()
      ? treeOf(source)
      : [[source, false] as const]) {
      if (leaves) recording.look(isFolder ? 'listing' : 'file', path);
      else recording.write(path);
      recording.write(join(target, path.slice(source.length)));
    }
  });
}

const option = (options: unknown, name: string): unknown =>
  (Object(options) as Record<string, unknown>)[name];
const copies: Effect = ([from, to]) => transfer(from, to, true);
const writesFirst: Effect = ([path]) => write(path);
const writesSecond: Effect = ([, path]) => write(path);
const lists: Effect = ([path, options]) => list(path, !!option(options, 'recursive'));

/** These have the same first arguments in the binding and in the module. */
const EFFECTS: Readonly<Record<string, Effect>> = {
  open: ([path, flags]) => open(path, typeof flags === 'function' ? 'r' : flags),
  read: ([descriptor]) => read(descriptor),
  access: look('presence'),
  stat: look('status'),
  lstat: look('status'),
  readlink: look('status'),
  realpath: look('status'),
  readdir: lists,
  copyFile: copies,
  rename: ([from, to]) => transfer(from, to, false),
  mkdir: writesFirst,
  rmdir: writesFirst,
  unlink: writesFirst,
  link: writesSecond,
  symlink: writesSecond,
};

const BINDING_EFFECTS: Readonly<Record<string, Effect>> = {
  ...EFFECTS,
  openFileHandle: ([path, flags]) => open(path, flags),
  readFileUtf8: ([path, flags]) => open(path, flags),
  writeFileUtf8: ([path, , flags]) => open(path, flags),
  readBuffers: ([descriptor]) => read(descriptor),
  readdirRecursive: ([path]) => list(path, true),
  existsSync: look('presence'),
  rmSync: writesFirst,
  cpSyncOverrideFile: copies,
  cpSyncCopyDir: copies,
};

/** These go past the binding. */
const OTHER_EFFECTS: Readonly<Record<string, Effect>> = {
  opendir: lists,
  openAsBlob: ([path]) => read(path),
};

const MODULE_EFFECTS: Readonly<Record<string, Effect>> = {
  ...EFFECTS,
  ...OTHER_EFFECTS,
  readFile: ([path]) => read(path),
  writeFile: ([path, , options]) => open(path, option(options, 'flag') ?? 'w'),
  appendFile: ([path]) => append(path),
  exists: look('presence'),
  truncate: writesFirst,
  rm: writesFirst,
  cp: copies,
};

/** A stream opens its file later, which may be after the call has returned. */
function watchWriteStreams(): Undo {
  return replaceMethod(
    fs,
    'createWriteStream',
    (original) =>
      function (...args) {
        const stream = original.apply(this, args) as fs.WriteStream;
        const isLog = String(option(args[1], 'flags')).includes('a');
        if (!isLog && stream.path)
          observe('write', (recording) => void (recording.streams ??= []).push(stream));
        return stream;
      },
  );
}

export function watchFiles(): Undo[] {
  const binding = bindingOf('fs');
  const undos = Object.entries(binding ? OTHER_EFFECTS : MODULE_EFFECTS).flatMap(([name, effect]) => [
    listenTo(fs, name, effect),
    listenTo(fs, `${name}Sync`, effect),
    listenTo(fs.promises, name, effect),
  ]);
  undos.push(watchWriteStreams());
  // Whoever took `opendir` before we were loaded still reads through these.
  for (const key of ['read', 'readSync', 'entries', Symbol.asyncIterator])
    undos.push(
      listenTo(fs.Dir.prototype, key, (_args, folder) => list(bestEffort(() => (folder as fs.Dir).path))),
    );
  if (binding)
    for (const [name, effect] of Object.entries(BINDING_EFFECTS)) undos.push(listenTo(binding, name, effect));
  undos.push(
    listenTo(process, 'cwd', () =>
      observe('read', (recording) => recording.note({ kind: 'cwd', name: '', state: process.cwd() })),
    ),
  );
  return undos;
}
