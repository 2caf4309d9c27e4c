import { randomUUID } from 'node:crypto';
import { clearInterval, setInterval } from 'node:timers';
import type { Connection } from './connection.js';

// A lease that has expired may belong to someone else by now, so each script checks the token first.
const IF_MINE = "if redis.call('GET', KEYS[1]) ~= ARGV[1] then return 0 end return redis.call";
const RENEW = `${IF_MINE}('PEXPIRE', KEYS[1], ARGV[2])`;
const RELEASE = `${IF_MINE}('DEL', KEYS[1])`;

/** How Redis refuses a command that the user may not run, in a script or outside one, or that has been renamed. */
const FORBIDDEN = /NOPERM|unknown (Redis )?command|can't run this command|ACL failure/i;

const RENEWALS_PER_LEASE = 3;

function ignore(): void {}

/** Claims that expire unless their holder goes on renewing them. */
export class Leases {
  readonly #forbidden = new Set<'EVAL' | 'DEL'>();

  constructor(
    private readonly redis: Connection,
    private readonly leaseMs: number,
  ) {}

  /** The function that ends the claim, or `undefined` if someone else has it. */
  async take(key: string): Promise<(() => Promise<void>) | undefined> {
    const token = randomUUID();
    const giveBack = (): void => void this.#release(key, token).catch(ignore);
    const reply = await this.redis.send(['SET', key, token, 'NX', 'PX', String(this.leaseMs)], giveBack);
    if (reply === null) return undefined;

    const renew = (): void => void this.#renew(key, token).catch(ignore);
    const timer = setInterval(renew, this.leaseMs / RENEWALS_PER_LEASE).unref();
    return () => {
      clearInterval(timer);
      return this.#release(key, token);
    };
  }

  async #renew(key: string, token: string): Promise<void> {
    const lifetime = String(this.leaseMs);
    if (await this.#ifAllowed('EVAL', RENEW, '1', key, token, lifetime)) return;
    if (await this.#isHeld(key, token)) await this.redis.send(['SET', key, token, 'XX', 'PX', lifetime]);
  }

  async #release(key: string, token: string): Promise<void> {
    if (await this.#ifAllowed('EVAL', RELEASE, '1', key, token)) return;
    if (!(await this.#isHeld(key, token)) || (await this.#ifAllowed('DEL', key))) return;
    // With another value, so that a renewal that is under way lets it expire.
    await this.redis.send(['SET', key, '', 'XX', 'PX', '1']);
  }

  /**
   * Without scripts, the check and the change are two commands. If the lease passes to another machine between the
   * two, the worst that follows is that a result is computed twice.
   */
  async #isHeld(key: string, token: string): Promise<boolean> {
    return String(await this.redis.send(['GET', key])) === token;
  }

  /** Whether Redis ran the command. One that it has forbidden is not tried again. */
  async #ifAllowed(name: 'EVAL' | 'DEL', ...args: string[]): Promise<boolean> {
    if (this.#forbidden.has(name)) return false;
    try {
      await this.redis.send([name, ...args]);
      return true;
    } catch (error) {
      if (!FORBIDDEN.test(String(error))) throw error;
      this.#forbidden.add(name);
      return false;
    }
  }
}
