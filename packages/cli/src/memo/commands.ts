import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseAge, parseSize } from '../units.js';
import { clear, prune, verify } from './clean.js';
import type { Flags } from './context.js';
import { ls, show, stats, why } from './inspect.js';
import { transfer } from './transfer.js';

/** An unset shell variable must not turn into "this folder" or "every entry". */
function notEmpty(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.');
  return text;
}

export function addMemoCommands(memo: Command): void {
  const plain = (usage: string, description: string): Command =>
    memo
      .command(usage)
      .description(description)
      .option('--repo <path>', 'the repository (default: the current directory)', notEmpty)
      .option('--cache <path>', 'the cache folder, if the program sets cachePath', notEmpty)
      .option('--json', 'print JSON');

  const filtered = (usage: string, description: string): Command =>
    plain(usage, description)
      .option('--method <name>', 'Class.method, a class, or a pattern with *', notEmpty)
      .option('--commit <revision>', 'a commit, branch or tag', notEmpty)
      .option('--older-than <age>', 'such as 30d or 12h', parseAge)
      .option('--newer-than <age>', 'such as 30d or 12h', parseAge)
      .option('--larger-than <size>', 'such as 100MB', parseSize)
      .option('--smaller-than <size>', 'such as 100MB', parseSize);

  const changing = (usage: string, description: string): Command =>
    filtered(usage, description).option('--dry-run', 'say what would happen, and change nothing');

  filtered('ls', 'List entries, newest first.').action(ls);
  plain('show <id>', 'Show one entry, its value and what it used.').action(show);
  filtered('stats', 'Sum up the entries of each method.').action(stats);
  plain('why <method>', "Say why a method's last miss was one.").action(why);
  changing('verify', "Check every entry's checksum.")
    .option('--delete', 'remove the damaged entries')
    .action(verify);
  changing('prune', 'Remove matching entries, except those that a pin has used.')
    .option('--unreachable', 'only entries of commits that no ref reaches')
    .action(prune);
  changing('clear', 'Remove all entries, or all that match, pinned ones too.')
    .option('-y, --yes', 'do not ask first')
    .action(clear);

  for (const [direction, description] of [
    ['push', 'Copy entries to Redis.'],
    ['pull', 'Copy entries from Redis.'],
  ] as const) {
    changing(direction, description)
      .addOption(
        new Option('--redis <url>', 'the server, or any node of a cluster')
          .env('CHILI_REDIS_URL')
          .makeOptionMandatory(),
      )
      .option(
        '--prefix <text>',
        "the client's keyPrefix, if any, and then redisStore()'s prefix, as in prod:chili-memo:",
      )
      .action((flags: Flags) => transfer(direction, flags));
  }
}
