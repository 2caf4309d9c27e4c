// Functions that a package made for the program before any step ran.
import { expect, test } from '@jest/globals';
import { installed, Steps } from './steps.fixture.js';

const TRANSLATOR = `import { createInstance } from 'i18next';
  const i18n = createInstance();
  await i18n.init({ lng: 'en', resources: { en: { translation: { hi: 'Hello' } } } });`;

test('an arrow function that is kept apart from its object draws a warning, and ties the result to the edits', async () => {
  const steps = new Steps(
    { greet: "() => t('hi')" },
    { before: `${TRANSLATOR} const t = i18n.getFixedT('en');` },
  );
  expect((await steps.run()).stderr).toMatch(
    /the arrow function t reads a `this` .* ask for it inside the step/,
  );
  expect((await steps.run()).ran).toEqual([]);
  expect((await steps.edit('Hello', 'Hi').run()).values).toEqual({ greet: 'Hi' });
});

test('one that the step asks for, or calls on its object, counts with that object', async () => {
  const greeter = `module.exports = class Greeter {
    constructor(word) { this.word = word; }
    greet = () => this.word;
  };`;
  const before = `${TRANSLATOR} import Greeter from 'greeter';
    class Polite extends Greeter {}
    const [plain, polite] = [new Greeter('Hello'), new Polite('Hello')];`;
  const steps = new Steps(
    {
      asked: "() => i18n.getFixedT('en')('hi')",
      field: '() => plain.greet()',
      inherited: '() => polite.greet()',
    },
    { before, files: installed('greeter', '1.0.0', greeter) },
  );
  await steps.expectEachToFollow(() => steps.edit('Hello', 'Hi'));
});

test('an async step is stored though a template compiles itself at its first use', async () => {
  const before = "import Handlebars from 'handlebars'; const page = Handlebars.compile('Hello {{name}}');";
  const steps = new Steps({ render: "async () => page({ name: 'Ann' })" }, { before });
  await steps.expectEachToFollow(() => steps.edit('Hello', 'Hi'));
});

test('every step is loaded if the template was rendered once before them', async () => {
  const before = `import Handlebars from 'handlebars';
    Handlebars.registerPartial('head', 'Hello');
    const page = Handlebars.compile('{{> head}} {{name}}');
    page({});`;
  const steps = new Steps(
    { first: "async () => page({ name: 'Ann' })", second: "async () => page({ name: 'Bob' })" },
    { before },
  );
  await steps.expectEachToFollow(() => steps.edit('Hello', 'Hi'));
});

test("a step that finds a package function's cache filled depends on the file behind it", async () => {
  const reader = `const fill = (cache, path) => (cache[path] ??= require('node:fs').readFileSync(path, 'utf8'));
    exports.reader = () => { const cache = {}; return (path) => fill(cache, path); };`;
  const steps = new Steps(
    { first: "async () => read('data/a')", second: "async () => read('data/a') + '!'" },
    {
      before: "import { reader } from 'reader'; const read = reader();",
      files: { ...installed('reader', '1.0.0', reader), 'data/a': '1' },
    },
  );
  await steps.expectEachToFollow((repo) => repo.write({ 'data/a': '2' }));
  steps.repo.write({ 'data/a': '3' });
  steps.edit('values["first"] =', 'if (false)');
  expect((await steps.run()).values).toEqual({ second: '3!' });
});
