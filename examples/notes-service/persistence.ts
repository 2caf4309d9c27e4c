import { readFile, rename, writeFile } from 'node:fs/promises';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { Evict, Inject, Memoize, providerOf, RequestScoped, Singleton, token, type Provider } from 'chili-di';

export const DataFolder = token<string>('DataFolder');

export interface Note {
  readonly text: string;
  readonly author: string;
}

/** What one request has cost. */
@RequestScoped
export class Usage {
  reads = 0;
}

export abstract class NoteStore {
  abstract read(id: string): Promise<Note | undefined>;
  abstract write(id: string, note: Note): Promise<void>;
}

/** One file for each note. It is a singleton, so it reaches the request's `Usage` through a provider. */
@Inject(DataFolder, providerOf(Usage))
export class FileNoteStore extends NoteStore {
  constructor(
    private readonly folder: string,
    private readonly usage: Provider<Usage>,
  ) {
    super();
  }

  async read(id: string): Promise<Note | undefined> {
    this.usage.get().reads++;
    try {
      return JSON.parse(await readFile(this.#pathOf(id), 'utf8')) as Note;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  async write(id: string, note: Note): Promise<void> {
    const temporary = join(this.folder, randomUUID());
    await writeFile(temporary, JSON.stringify(note));
    await rename(temporary, this.#pathOf(id));
  }

  #pathOf(id: string): string {
    return join(this.folder, `${encodeURIComponent(id)}.json`);
  }
}

/** Any code may call `find` as often as it likes: a request reads each note once, even one that is not there. */
@Singleton
@Inject(NoteStore)
export class Notes {
  constructor(private readonly store: NoteStore) {}

  @Memoize({ scope: 'request' })
  find(id: string): Promise<Note | undefined> {
    return this.store.read(id);
  }

  @Evict('find')
  save(id: string, note: Note): Promise<void> {
    return this.store.write(id, note);
  }
}
