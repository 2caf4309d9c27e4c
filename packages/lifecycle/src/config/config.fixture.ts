import { annotate, Singleton } from 'chili-di';
import { configFrom, Configuration } from 'chili-di/lifecycle';
import { Folder } from '../../../git-memo/src/repo.fixture.js';
import { started } from '../lifecycle.fixture.js';

export const file = (name, content) => configFrom.file(new Folder().write({ [name]: content }).at(name));

/** What a field with this initial value is set to from the key `a.b`, and the warnings on the way. */
export async function outcomeOf(initial, source, options?) {
  @Singleton
  class Holder {
    field = initial;
  }
  annotate(Holder, 'field', Configuration('a.b', options));
  const config = [source.get ? source : configFrom.object({ a: { b: source.value } })];
  const { get, warnings } = await started([Holder], { config });
  return { value: get(Holder).field, warnings };
}

export async function configured(initial, source, options?) {
  return (await outcomeOf(initial, source, options)).value;
}
