import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { getRequestListener } from '@hono/node-server';
import { afterEach, describe, expect, test } from '@jest/globals';
import axios from 'axios';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { Hono } from 'hono';
import { logging } from '../log/log.fixture.js';

const PATH = '/in?token=FAKE&page=2';
const SHOWN = '/in?token=[REDACTED]&page=2';
const BODY = '{"note":"FAKE"}';
// No rule knows the last name, so it stays out only if the headers are left out.
const headers = {
  authorization: 'Bearer FAKE',
  cookie: 'a=FAKE',
  'content-type': 'application/json',
  'x-own': 'FAKE',
};

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) {
    server.close();
    server.closeAllConnections?.();
  }
});

async function listening(server) {
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

const serve = (listener) => listening(http.createServer(listener));
const post = (origin) => fetch(origin + PATH, { method: 'POST', headers, body: BODY });

describe('servers', () => {
  const onNode = (see) => (request, response) => {
    response.setHeader('set-cookie', 'a=FAKE');
    see(request, response);
    request.pipe(response);
  };
  const onExpress = (express) => (see) => serve(express().use('/in', onNode(see)));
  const onFastify = (fastify) => async (see) => {
    const app = fastify().post('/in', async (request, reply) => {
      see(request, reply.header('set-cookie', 'a=FAKE'));
      return request.body;
    });
    await app.ready();
    return listening(app.server);
  };

  test.each([
    ['node:http', (see) => serve(onNode(see))],
    ['Express 4', onExpress(express4)],
    ['Express 5', onExpress(express5)],
    ['Fastify 4', onFastify(fastify4)],
    ['Fastify 5', onFastify(fastify5)],
  ])('%s', async (_name, start) => {
    const { shown, records, leaks } = logging();
    const origin = await start((request, response) => shown(request, response, { socket: request.socket }));
    expect(await (await post(origin)).text()).toBe(BODY);
    expect(records[0].args).toEqual([
      { method: 'POST', url: SHOWN },
      { status: 200 },
      { socket: { remoteAddress: '127.0.0.1', remotePort: expect.any(Number) } },
    ]);
    expect([leaks(), records[0].message.length < 250]).toEqual([[], true]);
  });

  test('node:http2', async () => {
    const { shown, records, leaks } = logging();
    const see = (request, response) =>
      shown(request, response, request.stream, request.stream.session, request.socket);
    const session = http2.connect(await listening(http2.createServer(onNode(see))));
    const stream = session.request({ ':method': 'POST', ':path': PATH, ...headers }).end(BODY);
    shown(session, stream);
    expect(await text(stream)).toBe(BODY);
    session.close();
    expect(records[1].args.slice(0, 4)).toEqual([{ method: 'POST', url: SHOWN }, { status: 200 }, {}, {}]);
    expect(leaks()).toEqual([]);
  });

  test('Hono', async () => {
    const { shown, records, leaks } = logging();
    const app = new Hono().post('/in', async (context) => {
      shown(context, context.req, context.req.raw, context.env);
      const response = context.text(await context.req.text(), 201, { 'set-cookie': 'a=FAKE' });
      shown(response);
      return response;
    });
    const origin = await serve(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
    expect(await (await post(origin)).text()).toBe(BODY);
    expect(records[0].args.slice(0, 3)).toEqual(Array(3).fill({ method: 'POST', url: origin + SHOWN }));
    expect([records[1].args, leaks()]).toEqual([[{ status: 201 }], []]);
  });
});

describe('clients', () => {
  const answering = (status) =>
    serve((_request, response) => response.writeHead(status, { 'set-cookie': 'a=FAKE' }).end(BODY));

  test('fetch, whose bodies stay unread', async () => {
    const { shown, leaks } = logging();
    const origin = await answering(200);
    const request = new Request(origin + PATH, { method: 'POST', headers, body: BODY });
    expect(shown(request)).toBe(`Request{method=POST, url=${origin}${SHOWN}}`);
    const response = await fetch(request);
    expect(shown(response)).toBe(`Response{status=200, url=${origin}${SHOWN}}`);
    expect([await response.text(), leaks()]).toEqual([BODY, []]);
  });

  test("fetch's errors", async () => {
    const { service, messages, leaks } = logging();
    const origin = await serve((request) => request.socket.destroy());
    await expect(service.run(() => post(origin))).rejects.toThrow('fetch failed');
    await expect(service.run(() => post(origin.replace('//', '//ann:FAKE@')))).rejects.toThrow('FAKE');
    expect(messages()[0]).toMatch(/fetch failed, caused by .*(UND_ERR_SOCKET|ECONNRESET)/);
    expect(leaks()).toEqual([]);
  });

  test('node:http', async () => {
    const { shown, leaks } = logging();
    const agent = new http.Agent({ key: 'FAKE' });
    const request = http.request((await answering(404)) + PATH, { headers, agent }).end();
    const [response] = await once(request, 'response');
    expect(shown(request, response, agent, servers[0])).toBe(
      `ClientRequest{method=GET, url=http://127.0.0.1${SHOWN}}, IncomingMessage{status=404}, Agent{}, Server{}`,
    );
    expect([await text(response), leaks()]).toEqual([BODY, []]);
  });

  test.each(['http', 'fetch'])('axios over %s', async (adapter) => {
    const { service, shown, records, leaks } = logging();
    const options = { adapter, headers, proxy: false, auth: { username: 'FAKE', password: 'FAKE' } };
    const call = (baseURL) => service.run(() => axios.post(PATH, BODY, { ...options, baseURL }));
    const [good, bad] = [await answering(200), await answering(401)];

    const response = await call(good);
    expect(records[0].result).toEqual({ status: 200, method: 'POST', url: good + SHOWN });
    expect(shown(response.config)).toBe(`{method=POST, url=${good}${SHOWN}}`);

    const error = await call(bad).catch((thrown) => thrown);
    expect(records[2].message).toContain(
      'threw AxiosError: Request failed with status code 401 (ERR_BAD_REQUEST) in',
    );
    expect(records[2].error.response).toEqual({ status: 401, method: 'POST', url: bad + SHOWN });
    shown(error.toJSON(), new Error('outer', { cause: error }));

    await expect(call(await serve((request) => request.socket.destroy()))).rejects.toThrow(
      /hang up|ECONNRESET|Network Error/,
    );
    expect([leaks(), error.config.data, response.data]).toEqual([[], BODY, { note: 'FAKE' }]);
  });
});
