// Conditions below a request-scoped class choose what they would in a bare container, or draw a lint.
import { expect, test } from '@jest/globals';
import { createInjector, named, RequestScoped, Scopes } from 'chili-di/inject';
import { Container, ContainerModule, inject } from 'inversify';

class Belt {
  constructor(@inject('weapon') readonly weapon) {}
}
@RequestScoped
class Ninja {
  constructor(
    @inject('weapon') readonly weapon,
    @inject(Belt) readonly belt,
  ) {}
}
class Clan {
  constructor(@inject(Ninja) readonly ninja) {}
}

/** Binds 'weapon' to 'yes' under the condition, and to 'no' under its opposite. */
const weapons = (yes, no, subject) =>
  new ContainerModule(({ bind }) => {
    bind(Belt).toSelf();
    bind('weapon').toConstantValue('yes')[yes](subject);
    bind('weapon').toConstantValue('no')[no](subject);
  });
const ninjas = new ContainerModule(({ bind }) => {
  bind(Ninja).toSelf();
  bind(Clan).toSelf();
  bind('guard').to(Ninja).whenNamed('night');
});
const armsOf = ({ weapon, belt }) => [weapon, belt.weapon];
const strictly = (...modules) => createInjector({ lint: 'error' }, ...modules);
const armsIn = (injector, key) => injector.runInRequest(() => armsOf(injector.getInstance(key)));

test.each([
  ['whenParentIs', 'whenNoParentIs', Ninja, ['yes', 'no'], ['no', 'no']],
  ['whenParentIs', 'whenNoParentIs', 'guard', ['no', 'no'], ['yes', 'no']],
  ['whenAnyAncestorIs', 'whenNoAncestorIs', Ninja, ['yes', 'yes'], ['no', 'no']],
  ['whenParentNamed', 'whenNoParentNamed', 'night', ['no', 'no'], ['yes', 'no']],
  ['whenParent', 'whenNoParent', ({ name }) => name === undefined, ['yes', 'yes'], ['no', 'yes']],
  ['whenAnyAncestorIs', 'whenNoAncestorIs', 'stranger', ['no', 'no'], ['no', 'no']],
])('%s and %s of %p choose as in inversify', (yes, no, subject, ofNinja, ofGuard) => {
  const bare = new Container();
  bare.load(ninjas, weapons(yes, no, subject));
  expect([bare.get(Ninja), bare.get('guard', { name: 'night' })].map(armsOf)).toEqual([ofNinja, ofGuard]);

  const injector = strictly(ninjas, weapons(yes, no, subject));
  expect([armsIn(injector, Ninja), armsIn(injector, named('guard', 'night'))]).toEqual([ofNinja, ofGuard]);
  injector.runInRequest(() => expect(injector.container.get(Clan).ninja).toBe(injector.getInstance(Ninja)));
});

test('so they do for a class that is autobound, or that a module binds with a name', () => {
  const autobinding = createInjector(
    { container: { autobind: true } },
    weapons('whenParentIs', 'whenNoParentIs', Ninja),
  );
  expect(autobinding.runInRequest(() => armsOf(autobinding.container.get(Ninja)))).toEqual(['yes', 'no']);

  const injector = strictly(weapons('whenParentNamed', 'whenNoParentNamed', 'night'), (binder) =>
    binder.bind('guard').annotatedWith('night').toConstructor(Ninja, ['weapon', Belt]).in(Scopes.REQUEST),
  );
  expect(armsIn(injector, named('guard', 'night'))).toEqual(['yes', 'no']);
});

test('so do the conditions of a parent container, and those that a restore brings back', () => {
  const parent = new Container();
  parent.load(weapons('whenParentIs', 'whenNoParentIs', Ninja));
  expect(armsIn(createInjector({ container: { parent } }, ninjas), Ninja)).toEqual(['yes', 'no']);

  const injector = strictly(ninjas, weapons('whenParentIs', 'whenNoParentIs', Ninja));
  injector.container.snapshot();
  injector.container.unbind('weapon');
  injector.container.restore();
  expect(armsIn(injector, Ninja)).toEqual(['yes', 'no']);
});

test('a condition on who asks for the scoped class, or by what name, draws a lint', () => {
  const byClan = strictly(ninjas, weapons('whenAnyAncestorIs', 'whenNoAncestorIs', Clan));
  expect(() => byClan.runInRequest(() => byClan.getInstance(Clan))).toThrow(
    'A condition on "weapon" depends on who asks for Ninja',
  );
  const byName = strictly(ninjas, weapons('whenParentNamed', 'whenNoParentNamed', 'lethal'));
  expect(armsIn(byName, Ninja)).toEqual(['no', 'no']);
  expect(() => armsIn(byName, named(Ninja, 'lethal'))).toThrow(
    'one object serves all who ask in the request scope',
  );
});
