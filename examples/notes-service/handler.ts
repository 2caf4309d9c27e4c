import { Inject, RequestScoped } from 'chili-di';
import { HttpRequest, HttpResponse } from 'chili-di/http';
import { Notes, Usage } from './persistence.js';

const MAX_NOTE_LENGTH = 10_000;

/** Answers `GET` and `PUT /notes/<id>`. The header `x-user` stands in for a login. */
@RequestScoped
@Inject(HttpRequest, HttpResponse, Notes, Usage)
export class NotesHandler {
  constructor(
    private readonly request: HttpRequest,
    private readonly response: HttpResponse,
    private readonly notes: Notes,
    private readonly usage: Usage,
  ) {}

  async handle(): Promise<void> {
    const id = /^\/notes\/([\w-]{1,64})$/.exec(this.request.url ?? '')?.[1];
    const [status, body] = id === undefined ? [404, 'Try /notes/<id>.'] : await this.#answer(id);
    this.response.writeHead(status, {
      'content-type': 'application/json',
      'x-store-reads': this.usage.reads,
    });
    this.response.end(JSON.stringify(body));
  }

  async #answer(id: string): Promise<[number, unknown]> {
    const author = String(this.request.headers['x-user'] ?? 'anonymous');
    if (this.request.method === 'PUT') {
      const text = await this.#body();
      if (text === undefined) return [413, `A note has at most ${MAX_NOTE_LENGTH} characters.`];
      if (!(await this.#mayEdit(id, author))) return [403, 'Only its author may change a note.'];
      await this.notes.save(id, { text, author });
    }
    const canEdit = await this.#mayEdit(id, author);
    const note = await this.notes.find(id);
    return note ? [200, { ...note, canEdit }] : [404, 'There is no such note.'];
  }

  async #mayEdit(id: string, user: string): Promise<boolean> {
    return ((await this.notes.find(id))?.author ?? user) === user;
  }

  async #body(): Promise<string | undefined> {
    let text = '';
    for await (const chunk of this.request.setEncoding('utf8'))
      if (text.length <= MAX_NOTE_LENGTH) text += chunk;
    return text.length > MAX_NOTE_LENGTH ? undefined : text;
  }
}
