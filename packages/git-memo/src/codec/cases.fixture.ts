import { Folder } from '../repo.fixture.js';

function importing(name, specifier, isModule) {
  const isNamespace = name.startsWith('* ');
  if (!isModule) return `const ${name.replace('* ', '')} = require('${specifier}');`;
  return `import ${isNamespace ? `* as ${name.slice(2)}` : name} from '${specifier}';`;
}

/**
 * A program that, for each case `[make, look]`, has a step make a value from the number 1, and looks at what it gets.
 * Then it passes that to an async step which looks at it, and does the same with values made from 1 and from 2.
 */
export function casesProgram({ imports = {}, setup = '', cases, open = '' }, isModule = true) {
  const steps = Object.entries(cases).map(
    ([name, [make, look]], at) => `
      const make${at} = (n) => ${make};
      const look${at} = (v) => JSON.stringify(${look});
      all.push([${JSON.stringify(name)}, make${at}, look${at},
        (n) => (ran.push('make'), make${at}(n)), async (v) => (ran.push('look'), await 0, look${at}(v))]);`,
  );
  return `
    ${importing('{ GitMemoModule }', 'chili-di/git-memo', isModule)}
    ${Object.entries(imports)
      .map(([name, specifier]) => importing(name, specifier, isModule))
      .join('\n')}
    ${setup}
    const [all, ran, said] = [[], [], []];
    ${steps.join('\n')}
    process.on('warning', ({ message }) => said.push(message));
    (async () => {
      const memo = await GitMemoModule.open({ revision: 'r', ${open} });
      const report = {};
      for (const [name, make, look, makeStep, lookStep] of all) {
        const seen = [];
        try {
          const value = memo.wrap(name, makeStep)(1);
          const step = memo.wrap(name + ' look', lookStep);
          seen.push(await step(value), look(value), await step(value), await step(make(1)), await step(make(2)));
        } catch (error) {
          seen.push(error.message);
        }
        await new Promise(setImmediate);
        report[name] = { seen, ran: ran.splice(0), said: said.splice(0) };
      }
      console.log(JSON.stringify(report));
    })();`;
}

/** Runs the cases with no memo, then with an empty one, and then with a full one. */
export async function runCases(suite, { isModule = true, flags = [] } = {}) {
  const main = isModule ? 'main.mjs' : 'main.cjs';
  const folder = new Folder().write({ [main]: casesProgram(suite, isModule), ...suite.files });
  const run = async (env?) => {
    const { stdout, stderr } = await folder.run(process.execPath, ['--no-warnings', ...flags, main], env);
    if (stdout === '') throw new Error(stderr);
    return JSON.parse(stdout);
  };
  const [bare, miss] = await Promise.all([run({ CHILI_MEMO: 'off' }), run()]);
  return { bare, miss, hit: await run() };
}
