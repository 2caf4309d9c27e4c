// The walk-throughs on the built package. setup.check.ts also follows their installation, which takes the network.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { CHECKOUT, Folder } from '../../git-memo/src/repo.fixture.js';
import { installStrictCopy } from './installed.fixture.js';
import { expectToGoAsWritten, WALK_THROUGHS } from './walk-through.fixture.js';

/** A page starts up to six processes, one after another. */
const WALK_MS = 180_000;

test.each(WALK_THROUGHS)(
  '%s goes as it says',
  (page) => {
    const project = installStrictCopy(new Folder()).write({ 'package.json': '{ "type": "module" }' });
    return expectToGoAsWritten(page, project, {
      chili: `'${process.execPath}' '${CHECKOUT}packages/cli/dist/main.js'`,
    });
  },
  WALK_MS,
);

test(
  "the first service's server answers a keep-alive client that is waiting at a stop, takes no more from it, and does not wait for ever on an unused connection",
  async () => {
    const page = readFileSync(`${CHECKOUT}docs/first-service.md`, 'utf8');
    const project = installStrictCopy(new Folder()).write({
      'package.json': '{ "type": "module" }',
      'server.ts': /^\/\/ src\/server\.ts\n(.*?)^```/ms.exec(page)[1],
      'quote.ts': `import { setImmediate as turn } from 'node:timers/promises';
        export class Quote { async text() { process.emit('asked'); await turn(); return 'ok'; } }`,
      'main.ts': `import { Agent, get, Server as Http } from 'node:http';
        import { once } from 'node:events';
        import { connect } from 'node:net';
        import { bootstrap } from 'chili-di/lifecycle';
        import { Server } from './server.js';
        let port;
        const { listen } = Http.prototype;
        Http.prototype.listen = function (_, host) {
          return listen.call(this, 0, host, () => (port = this.address().port));
        };
        const injector = await bootstrap(Server);
        await once(connect(port, '127.0.0.1').resume(), 'connect');
        process.once('asked', () => injector.close());
        const agent = new Agent({ keepAlive: true, maxSockets: 1 });
        const ask = () => new Promise((resolve) =>
          get({ host: '127.0.0.1', port, agent }, (answer) => answer.resume().on('end', () => resolve(answer.statusCode)))
            .on('error', () => resolve('refused')));
        console.log(await ask(), await ask());
        agent.destroy();`,
    });
    expect(await project.run(process.execPath, ['--import', 'tsx', 'main.ts'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('200 refused\nStopped.'),
    });
  },
  WALK_MS,
);
