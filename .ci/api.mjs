// Holds the built declarations of each published subpath against its report, packages/<name>/<name>.api.md.
// With --write it rewrites the reports first. Either way it fails on an export with no doc comment, and on `any`.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

// TypeScript 7 has no parser that JavaScript can call, and api-extractor brings an older one that does.
const ts = createRequire(import.meta.resolve('@microsoft/api-extractor'))('typescript');

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { target, lib, module, types } = readJson('tsconfig.base.json').compilerOptions;

const subpaths = Object.entries(readJson('package.json').exports)
  .filter(([, files]) => files.types)
  .map(([subpath, files]) => ({
    specifier: `chili-di${subpath.slice(1)}`,
    name: files.types.split('/')[2],
    entry: resolve(files.types),
  }));

function configOf({ name, entry }, folder) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve('packages', name, 'package.json'),
    configObject: {
      projectFolder: resolve('packages', name),
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target, lib, module, types, strict: true },
          files: subpaths.map((subpath) => subpath.entry),
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: folder,
        reportTempFolder: join(folder, 'temp'),
        // A type that a signature mentions is promised too, exported or not.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: {
          default: { logLevel: 'error' },
          'ae-forgotten-export': { logLevel: 'none' },
          'ae-missing-release-tag': { logLevel: 'none' },
          'ae-undocumented': { logLevel: 'none' },
          'ae-unresolved-link': { logLevel: 'none' },
        },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
}

function hasAny(node) {
  return node.kind === ts.SyntaxKind.AnyKeyword || !!ts.forEachChild(node, hasAny);
}

/** A name's overloads, or its value and its type, may share one doc comment. */
function faultsIn(report) {
  const [, code] = /^```ts\n(.*)^```$/ms.exec(report);
  const { statements } = ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true);
  const namesOf = (nodes) =>
    new Set(nodes.map((node) => (node.declarationList?.declarations[0] ?? node).name?.text));
  const exports = statements.filter((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export);
  const documented = namesOf(
    exports.filter((node) => !code.slice(node.pos, node.getStart()).includes('(undocumented)')),
  );
  return [
    ...[...namesOf(exports)]
      .filter((name) => !documented.has(name))
      .map((name) => `${name} has no doc comment.`),
    ...[...namesOf(statements.filter(hasAny))].map((name) => `${name} has \`any\` in its type.`),
  ];
}

let compilerState;

function check(subpath, folder) {
  const config = configOf(subpath, folder);
  compilerState ??= CompilerState.create(config);
  const faults = [];
  Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      if (message.logLevel === 'error') faults.push(message.formatMessageWithLocation(process.cwd()));
      message.handled = true;
    },
  });

  const report = readFileSync(join(folder, `${subpath.name}.api.md`), 'utf8').replace(
    `"@chili-di/${subpath.name}"`,
    `"${subpath.specifier}"`,
  );
  const path = `packages/${subpath.name}/${subpath.name}.api.md`;
  if (process.argv.includes('--write')) writeFileSync(path, report);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== report)
    faults.push(`The API differs from ${path}. Run \`npm run update-api\`, review the diff and commit it.`);
  return [...faults, ...faultsIn(report)].map((fault) => `${subpath.specifier}: ${fault}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'chili-api-'));
try {
  const faults = subpaths.flatMap((subpath) => check(subpath, scratch));
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
