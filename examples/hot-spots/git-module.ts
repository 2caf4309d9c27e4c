// The part of the app that was written for inversify. It knows nothing of chili-di's modules.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { ContainerModule, inject, injectable } from 'inversify';

export const REPO_PATH = Symbol.for('repoPath');

@injectable()
export class GitCommand {
  constructor(@inject(REPO_PATH) private readonly repoPath: string) {}

  async run(args: string[], signal?: AbortSignal): Promise<string> {
    const options = { cwd: this.repoPath, maxBuffer: 500_000_000, signal };
    return (await promisify(execFile)('git', args, options)).stdout;
  }
}

export function gitModule(repoPath: string): ContainerModule {
  return new ContainerModule(({ bind }) => {
    bind(REPO_PATH).toConstantValue(repoPath);
    bind(GitCommand).toSelf().inSingletonScope();
  });
}
