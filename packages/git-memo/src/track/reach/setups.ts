// The settings that the project gave a package before a call.
import { textOf } from '../../../../common/dist/index.js';
import { setupOf, type OpenSetting } from '../heap/setups.js';
import type { Findings } from './findings.js';
import type { View, Walker } from './walker.js';

/** Takes in the project's statements that configure a package, and what they read from files and `process`. */
export function takeSetup(walker: Walker, owner: string, view: View): void {
  const { digest: text, inputs, files } = setupOf(owner, walker.step);
  const name = `the setup of ${owner}`;
  if (text === '' || view.ignored.has(name)) return;
  walker.found.add({ kind: 'code', name, text });
  for (const input of inputs) {
    if (input === 'argv') walker.whole({ value: process.argv.slice(2), name: 'process.argv' }, view);
    else walker.found.unwatchedVariables.add(input.slice('env.'.length));
  }
  for (const [path, content] of files) {
    const file = walker.root.nameOf(path);
    if (!view.ignored.hasPath(file)) walker.whole({ value: content, name: file }, view);
  }
}

/** Notes the statements that configure a package with values which cannot be traced. */
export function takeOpenSettings(walker: Walker, owner: string, { ignored }: View): void {
  if (ignored.has(`the setup of ${owner}`)) return;
  for (const setting of setupOf(owner, walker.step).open)
    if (!ignored.has(setting.name)) walker.found.openSettings.add(setting);
}

/** Those of them that nothing else in a finished walk answers for. */
export function lostSettingsOf({ openSettings, shownSettings, functions }: Findings): OpenSetting[] {
  return [...openSettings].filter(({ owner, keys, text }) => {
    const isShown = keys.length > 0 && keys.every((key) => shownSettings.has(`${owner} ${key}`));
    return !isShown && ![...functions.all.keys()].some((fn) => textOf(fn).includes(text));
  });
}
