import { tmpdir } from "node:os";
/** For the failures that code must tell from others. No decision depends on a message's wording. */
export type FailureCode =
  /** The rules may have been written for another Checkstyle release. */
  | "other-release"
  | "no-repository"
  /** The commit to compare with is not named, or not in the clone. */
  | "no-base";

/** A failure that the user can mend. Its message names the cause and the cure, and is shown without a stack. */
export class UserError extends Error {
  readonly code: FailureCode | undefined;

  constructor(message: string, options: ErrorOptions & { code?: FailureCode } = {}) {
    super(message, options);
    this.code = options.code;
  }
}

export const OTHER_TEMPORARY_FOLDER = `name another folder in ${process.platform === "win32" ? "TEMP" : "TMPDIR"}`;
const FREE_SPACE = "Free some disk space";
const ALLOW = "Check the permissions";
const CHECK_PATH = "Check the path";
/** For the failures of the machine, by their code: https://nodejs.org/api/errors.html#common-system-errors */
const CURES: Record<string, string> = {
  ENOSPC: FREE_SPACE,
  EDQUOT: FREE_SPACE,
  EFBIG: "Raise the limit on a file's size (`ulimit -f`)",
  EMFILE: "Raise the limit on open files (`ulimit -n`)",
  EROFS: "Use a folder that can be written",
  EACCES: ALLOW,
  EPERM: ALLOW,
  EBUSY: "Close the program that holds it",
  EIO: "Check the disk",
  ENOENT: CHECK_PATH,
  ENOTDIR: CHECK_PATH,
  EEXIST: CHECK_PATH,
  EISDIR: CHECK_PATH,
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? "";

/** For a failure of the machine. `action` goes on from "Cannot", and `cure` replaces the usual one. */
export function cannot(action: string, error: unknown, cure = CURES[codeOf(error)] ?? CHECK_PATH): UserError {
  return new UserError(`Cannot ${action} (${messageOf(error)}). ${cure}, and run again.`, { cause: error });
}

export const isFailureOfMachine = (error: unknown): boolean =>
  codeOf(error instanceof UserError ? error.cause : error) in CURES;

/** What the top-level handlers print: advice for expected failures, the stack for our own bugs. */
export function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  if (isFailureOfMachine(error)) return cannot("go on", error, cureAnywhere(error)).message;
  const stack = error instanceof Error ? error.stack : undefined;
  return `Unexpected failure: ${stack ?? messageOf(error)}`;
}

/** The user's files and the cache report their own failures, which leaves the temporary folder to be full. */
function cureAnywhere(error: unknown): string | undefined {
  return CURES[codeOf(error)] === FREE_SPACE
    ? `${FREE_SPACE} in ${tmpdir()} or ${OTHER_TEMPORARY_FOLDER}`
    : undefined;
}
