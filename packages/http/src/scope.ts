import type { RequestContext } from 'chili-di/inject';
import type { HandlerLink, RequestHandler } from '../../common/dist/index.js';

/** What `injector.openRequest()` gives, with its members that are not public. See `Request` in inject's scopes. */
export interface ServerRequest extends RequestContext {
  standAlone(): void;
  nearest(): ServerRequest;
  handledBy(handler: RequestHandler): HandlerLink;
  disposeSoFar(onMore: (remade: string | undefined) => void): Promise<void>;
}

/** One injector's request, with its hold on a session. Nobody awaits its ending, so a failure there is a warning. */
export class Scope {
  constructor(
    readonly request: ServerRequest,
    private releaseSession: (() => void) | undefined,
    readonly warn: (message: string) => void,
    private readonly warnOfRemaking: (key: string) => void,
  ) {}

  close(): Promise<void> {
    return this.#releaseAfter(this.request.close());
  }

  /** Frees what the request holds, and goes on answering lookups. `onMore` says that there is more to free. */
  disposeSoFar(onMore: () => void): void {
    void this.#releaseAfter(
      this.request.disposeSoFar((remade) => {
        if (remade) this.warnOfRemaking(remade);
        onMore();
      }),
    );
  }

  #releaseAfter(disposal: Promise<void>): Promise<void> {
    const { releaseSession } = this;
    this.releaseSession = undefined;
    return disposal.catch((error: Error) => this.warn(error.message)).finally(releaseSession);
  }
}
