// Follows a walk-through of the manual as its reader would. The first block installs. After it, a `typescript` block
// is a file, a `diff` block edits one, and an `sh` block is run, and must print the `text` block that follows it.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect } from '@jest/globals';
import { CHECKOUT, until } from '../../git-memo/src/repo.fixture.js';
import { tsc } from './consumer.fixture.js';

export const WALK_THROUGHS = ['first-service', 'first-pipeline'];

const PORT_IN_PAGE = '8080';
const READER = {
  GIT_AUTHOR_NAME: 'Reader',
  GIT_AUTHOR_EMAIL: 'reader@example.com',
  GIT_COMMITTER_NAME: 'Reader',
  GIT_COMMITTER_EMAIL: 'reader@example.com',
  no_proxy: '127.0.0.1',
};

function blocksOf(page) {
  const text = readFileSync(`${CHECKOUT}docs/${page}.md`, 'utf8');
  return Array.from(text.matchAll(/^```(\w+)\n(.*?)^```$/gms), ([, language, code]) => ({ language, code }));
}

/** The commands that make the page's project, in a new folder beside a clone. */
export const installationOf = (page) => blocksOf(page)[0].code;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

/** Leaves out what differs from run to run: times, durations and hashes. */
const steady = (output) =>
  output
    .trim()
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, '<time>')
    .replace(/[\d.]+ m?s\b/g, '<duration>')
    .replace(/\b[\da-f]{7,}\b/g, '<hash>');

const pathOf = (code) => /^ ?\/\/ (\S+)\n/.exec(code)[1];

function edit(project, diff) {
  let text = readFileSync(project.at(pathOf(diff)), 'utf8');
  for (const hunk of diff.slice(diff.indexOf('\n') + 1).split('@@\n')) {
    const before = hunk.replace(/^\+.*\n/gm, '').replace(/^./gm, '');
    const after = hunk.replace(/^-.*\n/gm, '').replace(/^./gm, '');
    expect(text).toContain(before);
    text = text.replace(before, () => after);
  }
  project.write({ [pathOf(diff)]: text });
}

/** Takes the steps that come after the installation. A command that says "Listening" runs on until the page's end. */
export async function expectToGoAsWritten(page, project, { chili = 'npx chili' } = {}) {
  const port = await freePort();
  const blocks = blocksOf(page).map((block) => ({
    ...block,
    code: block.code.replace(`:${PORT_IN_PAGE}/`, `:${port}/`),
  }));
  const run = (commands) => project.run('sh', ['-ec', `exec 2>&1\n${commands}`], { ...READER, PORT: port });
  let server;
  try {
    for (const [at, { language, code }] of blocks.entries()) {
      if (language === 'typescript') project.write({ [pathOf(code)]: code });
      if (language === 'diff') edit(project, code);
      if (language !== 'sh' || at === 0) continue;

      const expected = blocks[at + 1]?.language === 'text' ? blocks[at + 1].code : '';
      if (expected.startsWith('Listening')) {
        server = run(`exec ${code}`);
        let output = '';
        server.child.stdout.on('data', (chunk) => (output += chunk));
        await until(() => output.endsWith('\n'));
        expect(output).toBe(expected.replace(PORT_IN_PAGE, port));
      } else {
        const { status, stdout } = await run(code.replace('npx chili', chili));
        expect({ code, status, output: steady(stdout) }).toEqual({
          code,
          status: 0,
          output: steady(expected),
        });
      }
    }
    if (server) {
      server.child.kill('SIGINT');
      expect(await server).toMatchObject({ status: 0, stdout: expect.stringMatching(/\nStopped\.$/) });
    }
  } finally {
    server?.child.kill('SIGKILL');
  }
  expect(await tsc(project, '--noEmit', '--skipLibCheck', 'src/main.ts')).toBe('');
}
