// A notes server on loopback. Each answer's `x-store-reads` header says how often the request read the store.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createInjector } from 'chili-di';
import { requestScope } from 'chili-di/http';
import { NotesHandler } from './handler.js';
import { modules } from './modules.js';

const injector = createInjector(...modules);
const scope = requestScope(injector);

const server = createServer((request, response) =>
  scope(request, response, async () => {
    try {
      await injector.getInstance(NotesHandler).handle();
    } catch (error) {
      if (!response.destroyed) console.error(error);
      response.writeHead(500).end();
    }
  }),
);
server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/notes/first`);
});
