import { open, type FileHandle } from 'node:fs/promises';
import { AutoBindSingleton, Configuration, PostConstruct, PreDestroy } from 'chili-di/lifecycle';
import { BLOG_FOLDER } from '../folder.js';

export interface Post {
  readonly slug: string;
  readonly title: string;
  readonly date: string;
}

export abstract class PostDao {
  abstract all(): Promise<Post[]>;
}

@AutoBindSingleton({ baseClass: PostDao })
export class FilePostDao extends PostDao {
  @Configuration('blog.posts', { required: true }) path = '';
  #file!: FileHandle;

  @PostConstruct
  async connect(): Promise<void> {
    this.#file = await open(new URL(this.path, BLOG_FOLDER));
    console.log('dao: open');
  }

  async all(): Promise<Post[]> {
    const { size } = await this.#file.stat();
    const { buffer } = await this.#file.read(Buffer.alloc(size), 0, size, 0);
    return JSON.parse(buffer.toString()) as Post[];
  }

  @PreDestroy
  async disconnect(): Promise<void> {
    await this.#file.close();
    console.log('dao: closed');
  }
}
