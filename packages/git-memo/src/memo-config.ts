import { checkOptions, createAnnotation, type Annotation } from 'chili-di';
import { GitMemoModule } from './git-memo-module.js';
import { OPEN_CHECKS, type GitMemoOptions } from './options.js';

/** On an application's main class, has `bootstrap` install a `GitMemoModule` opened with these options. */
export const MemoConfig: Annotation<GitMemoOptions> = createAnnotation('MemoConfig', {
  targets: ['class'],
  parse: (options: GitMemoOptions = {}) => checkOptions(options, OPEN_CHECKS),
  module: (options) => GitMemoModule.open(options),
});
