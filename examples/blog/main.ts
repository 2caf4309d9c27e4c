// A blog on loopback, found by scanning. It stops cleanly on SIGINT or SIGTERM.
import { ChiliModule } from 'chili-di';
import { Application, bootstrap, configFrom } from 'chili-di/lifecycle';
import { BLOG_FOLDER } from './folder.js';

@Application({
  modules: [new ChiliModule()],
  scan: { patterns: ['services/*.js'], cwd: new URL('.', import.meta.url) },
  config: [configFrom.env(), configFrom.file(new URL('blog.yaml', BLOG_FOLDER))],
  startTimeoutMs: 10_000,
  stopTimeoutMs: 10_000,
  handleSignals: true,
})
class Blog {}

await bootstrap(Blog);
