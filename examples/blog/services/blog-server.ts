import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Inject } from 'chili-di';
import { AutoBindSingleton, Configuration, PreDestroy, WarmUp } from 'chili-di/lifecycle';
import { z } from 'zod';
import { BlogService } from './blog-service.js';

@AutoBindSingleton
@Inject(BlogService)
export class BlogServer {
  @Configuration('server.port', z.number().int().min(0).max(65_535)) port = 8080;

  readonly #server: Server = createServer((request, response) => {
    // Node's close() leaves a busy connection open, and its client could go on using it for ever.
    response.on('finish', () => this.#server.listening || request.socket.destroySoon());
    this.blog.frontPage().then(
      (page) => response.setHeader('content-type', 'application/json').end(JSON.stringify(page)),
      () => response.writeHead(500).end(),
    );
  });

  constructor(private readonly blog: BlogService) {}

  // A warm-up waits for those of its dependencies, so the first request finds the service warm.
  @WarmUp
  async listen(): Promise<void> {
    await once(this.#server.listen(this.port, '127.0.0.1'), 'listening');
    console.log(`server: http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/`);
  }

  @PreDestroy
  async stop(): Promise<void> {
    // close() also waits for a connection that has never been used, and browsers keep one ready.
    setTimeout(() => this.#server.closeAllConnections(), 3000).unref();
    await new Promise((closed) => this.#server.close(closed));
    console.log('server: stopped');
  }
}
