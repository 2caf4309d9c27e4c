/** The command's exit codes, beside 0. */
export const Exit = {
  /** The command ran, and the answer is bad: damage was found, or what was asked for is not there. */
  FINDING: 1,
  USAGE: 2,
  /** The command could not run: no repository, a disk error, no Redis. */
  FAILURE: 3,
} as const;

export class ExitError extends Error {
  constructor(
    readonly code: (typeof Exit)[keyof typeof Exit],
    message: string,
  ) {
    super(message);
  }
}
