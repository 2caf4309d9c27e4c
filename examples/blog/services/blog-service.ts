import { Inject, Memoize, TimeUnit } from 'chili-di';
import { AutoBindSingleton, Configuration, WarmUp } from 'chili-di/lifecycle';
import { z } from 'zod';
import { PostDao, type Post } from './post-dao.js';

@AutoBindSingleton
@Inject(PostDao)
export class BlogService {
  @Configuration('blog.title') title = 'A blog';
  @Configuration('blog.frontPageSize', z.number().int().min(1)) frontPageSize = 10;

  constructor(private readonly dao: PostDao) {}

  @Memoize({ time: 1, unit: TimeUnit.MINUTES })
  async frontPage(): Promise<{ title: string; posts: Post[] }> {
    const posts = (await this.dao.all()).sort((a, b) => b.date.localeCompare(a.date));
    return { title: this.title, posts: posts.slice(0, this.frontPageSize) };
  }

  @WarmUp
  async fillCache(): Promise<void> {
    console.log(`service: warm, with ${(await this.frontPage()).posts.length} posts`);
  }
}
