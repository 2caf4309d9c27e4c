// What a call depends on although it is not seen to read it.
import { resolve } from 'node:path';
import type { Findings } from './reach/findings.js';
import { statsOf } from './watch/disk.js';
import { readVariable, VARIABLE } from './watch/environment.js';
import type { Recording } from './watch/recording.js';

const LOCAL_TIME =
  /^(Date|Intl|Temporal|toLocale\w*|to(Date|Time)String|[gs]et(FullYear|Month|Date|Day|Hours|TimezoneOffset))$/;
const LOCALE = /^(Intl|toLocale\w*|localeCompare)$/;
const CLONING = /^(structuredClone|workerData|postMessage|serialize)$/;
/** Packages that load native code depend on one of these, or on a build for the platform. */
const NATIVE = /^(bindings|node-gyp-build|node-addon-api|prebuild-install)$|-(linux|linuxmusl|darwin|win32)-/;
const LONGEST_PATH = 1024;

/** Before the call runs. */
export function noteImpliedVariables(reach: Findings, recording: Recording): void {
  // Dates and packages read the zone, and Intl the locale, in native code.
  const hasPackages = [...reach.uses.values()].some(({ kind }) => kind === 'package');
  if (hasPackages || reach.doesMention(LOCAL_TIME)) readVariable(recording, 'TZ');
  if (reach.doesMention(LOCALE)) for (const name of ['LANG', 'LC_ALL']) readVariable(recording, name);
  for (const name of reach.unwatchedVariables) readVariable(recording, name);

  recording.needsRealEnvironment ||= reach.environment === 'passed' && reach.doesMention(CLONING);
  if (reach.environment === 'aliased' || recording.needsRealEnvironment) readVariable(recording, '*');
}

/** A call that copied the environment may have read from the copy any variable, or any prefix, that its code names. */
export function noteCopiedVariables(reach: Findings, recording: Recording): void {
  if (!recording.hasListedEnvironment || reach.environment === undefined) return;
  for (const names of reach.mentions)
    for (const name of names)
      if (VARIABLE.test(name)) readVariable(recording, name.endsWith('_') ? `${name}*` : name);
}

/** Native code and other processes read files unseen. An argument that names a file is likely to be one of them. */
export function notePathsHandedOn(reach: Findings, recording: Recording, args: readonly unknown[]): void {
  const paths = args.filter((each): each is string => typeof each === 'string' && each.length < LONGEST_PATH);
  const isBlind = (): boolean =>
    recording.inputs.some(({ kind }) => kind === 'process') ||
    [...reach.uses.values()].some(({ kind, name }) => kind === 'package' && NATIVE.test(name));
  for (const path of paths.length > 0 && isBlind() ? paths : [])
    if (statsOf(path)?.isFile()) recording.look('file', resolve(path));
}
