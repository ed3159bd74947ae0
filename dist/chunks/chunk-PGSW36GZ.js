import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);

// src/system/errors.ts
import { tmpdir } from "node:os";
var UserError = class extends Error {
  code;
  constructor(message, options = {}) {
    super(message, options);
    this.code = options.code;
  }
};
var OTHER_TEMPORARY_FOLDER = `name another folder in ${process.platform === "win32" ? "TEMP" : "TMPDIR"}`;
var FREE_SPACE = "Free some disk space";
var ALLOW = "Check the permissions";
var CHECK_PATH = "Check the path";
var CURES = {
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
  EISDIR: CHECK_PATH
};
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
var codeOf = (error) => error?.code ?? "";
function cannot(action, error, cure = CURES[codeOf(error)] ?? CHECK_PATH) {
  return new UserError(`Cannot ${action} (${messageOf(error)}). ${cure}, and run again.`, { cause: error });
}
var isFailureOfMachine = (error) => codeOf(error instanceof UserError ? error.cause : error) in CURES;
function describeFailure(error) {
  if (error instanceof UserError) return error.message;
  if (isFailureOfMachine(error)) return cannot("go on", error, cureAnywhere(error)).message;
  const stack = error instanceof Error ? error.stack : void 0;
  return `Unexpected failure: ${stack ?? messageOf(error)}`;
}
function cureAnywhere(error) {
  return CURES[codeOf(error)] === FREE_SPACE ? `${FREE_SPACE} in ${tmpdir()} or ${OTHER_TEMPORARY_FOLDER}` : void 0;
}

export {
  UserError,
  OTHER_TEMPORARY_FOLDER,
  messageOf,
  codeOf,
  cannot,
  isFailureOfMachine,
  describeFailure
};
