// Apart from main.ts, so that `chili check` and `chili graph` can load it without starting the server.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AbstractModule, ChiliModule, Provides, Scopes, Singleton } from 'chili-di';
import { NotesHandler } from './handler.js';
import { DataFolder, FileNoteStore, NoteStore } from './persistence.js';

class NotesModule extends AbstractModule {
  protected override configure(): void {
    this.bind(NotesHandler);
    this.bind(NoteStore).to(FileNoteStore).in(Scopes.SINGLETON);
  }

  @Provides(DataFolder)
  @Singleton
  dataFolder(): string {
    return process.env.NOTES_FOLDER ?? mkdtempSync(join(tmpdir(), 'notes-'));
  }
}

export const modules = [new NotesModule(), new ChiliModule()];
