import type { FailureCode } from "../system/errors.ts";
import { UserError } from "../system/errors.ts";
import { printable, truncate } from "../text/words.ts";
import type { ExceptionChain, TaskOutcome } from "./protocol.ts";

export interface FileFailure {
  message: string;
  /** The file is not Java to this Checkstyle, as opposed to too hard for it. */
  syntax: boolean;
  line?: number;
}

const WHILE_PARSING = /occurred (while parsing|during the analysis of) file/;
/** ANTLR 4 writes "7:1: …" and counts columns from 0. ANTLR 2 writes "file:7:2: …" and counts from 1. */
const SYNTAX_ERROR = /^(?<file>.*:)?(?<line>\d+):(?<column>\d+): (?<detail>.*)$/s;
const FAILED_MODULE = /cannot initialize module (?<name>[\w.$]+)/g;
const UNKNOWN_MODULE = /Unable to instantiate '(?<name>[^']+)'/;
const UNSET_PROPERTY = /Property \$\{(?<name>.+?)\} has not been set/;
const MISSING_FILE = /Unable to find: (?<name>.*)/;
const BROKEN_XML = /unable to parse configuration stream.*?:(?<line>\d+):\d+$/m;
const BAD_PROPERTY = /(?:Cannot set|illegal value '.*' for) property '(?<name>[^']+)'/;
const OF_ANOTHER_RELEASE =
  /does not exist|not allowed as a|Acceptable tokens|unknown TokenTypes|No(Such|ClassDef)\w+Error/i;
const LINE_BREAK_WITH_SPACES = /\s*\n\s*/g;
const MAX_MESSAGE_CHARACTERS = 300;

function oneLine(text: string): string {
  return printable(truncate(text.trim().replace(LINE_BREAK_WITH_SPACES, " "), MAX_MESSAGE_CHARACTERS));
}

export function explainFileFailure(causes: ExceptionChain): FileFailure {
  const find = (type: string) => causes.find((cause) => cause.type === type);
  const tooHard = (what: string) => ({
    message: `${what}; split the file, or leave it out with \`exclude\``,
    syntax: false,
  });
  const timeout = find("Timeout");
  if (timeout) return tooHard(`checking it took more than ${timeout.message} seconds`);
  if (find("StackOverflowError")) return tooHard("it is nested too deeply for Checkstyle");
  if (find("OutOfMemoryError")) return tooHard("Checkstyle ran out of memory on it");

  const root = causes.at(-1) ?? { type: "Exception", message: "" };
  if (!causes.some(({ message }) => WHILE_PARSING.test(message))) {
    return { message: oneLine(`Checkstyle failed on it with ${root.type}: ${root.message}`), syntax: false };
  }
  for (const { message } of causes.slice(1)) {
    const { file, line, column, detail } = SYNTAX_ERROR.exec(message.split("\n")[0] ?? "")?.groups ?? {};
    if (line === undefined) continue;
    const position = `${line}:${Number(column) + (file ? 0 : 1)}`;
    return { message: oneLine(`syntax error at ${position}: ${detail}`), syntax: true, line: Number(line) };
  }
  return { message: oneLine(`syntax error: ${root.message || root.type}`), syntax: true };
}

/** The root cause of a configuration that does not load, and the option that is likely to cure it. */
export function explainConfigurationFailure(
  causes: ExceptionChain,
  config: string,
  version: string,
  tooOld?: string,
): UserError {
  const otherRelease = tooOld
    ? `It was written for Checkstyle ${tooOld}, which is too old to run here: bring it up to date for ${version} or later`
    : "If it was written for another Checkstyle, set `checkstyle-version` to that one";
  const { cause, cure, code } = diagnose(causes, otherRelease);
  return new UserError(`Checkstyle ${version} cannot load ${config}: ${cause}\n${cure}`, { code });
}

/** `otherRelease` is the advice for a configuration that this release does not understand. */
function diagnose(
  causes: ExceptionChain,
  otherRelease: string,
): { cause: string; cure: string; code?: FailureCode } {
  if (causes[0]?.type === "Timeout")
    return {
      cause: `it took more than ${causes[0].message} seconds.`,
      cure: "Check the addresses that it names.",
    };

  const all = causes.map(({ type, message }) => `${type}: ${message}`).join("\n");
  const nameIn = (pattern: RegExp) => pattern.exec(all)?.groups?.name;
  const innermostModule = [...all.matchAll(FAILED_MODULE)].at(-1)?.groups?.name;
  const inModule = innermostModule ? `in module ${innermostModule}: ` : "";

  const unknown = nameIn(UNKNOWN_MODULE);
  if (unknown) {
    return {
      cause: `there is no module "${unknown}".`,
      cure: `${otherRelease}; if it is a custom check, compile the module that holds it first, or add it to \`classpath\`.`,
      code: "other-release",
    };
  }
  const unset = nameIn(UNSET_PROPERTY);
  if (unset) {
    return {
      cause: `the property \${${unset}} has no value.`,
      cure: `Set it with \`properties\` (--property ${unset}=…).`,
    };
  }
  const missing = nameIn(MISSING_FILE);
  if (missing) {
    return {
      cause: `${inModule}cannot find ${oneLine(missing)}.`,
      cure: "Check the path; for a resource, add its jar to `classpath`.",
    };
  }
  if (all.includes("UnsupportedClassVersionError")) {
    return {
      cause: oneLine(causes.at(-1)?.message ?? ""),
      cure: "Put a newer Java in JAVA_HOME, or lower `checkstyle-version`.",
      code: "other-release",
    };
  }

  const root = causes.findLast(({ message }) => message !== "")?.message ?? all;
  const line = BROKEN_XML.exec(all)?.groups?.line;
  const position = line ? `at line ${line}: ` : inModule;
  const property = nameIn(BAD_PROPERTY);
  const inProperty = property ? `property ${property}: ` : "";
  const cause = position + inProperty + oneLine(root);
  if (OF_ANOTHER_RELEASE.test(all)) return { cause, cure: `${otherRelease}.`, code: "other-release" };
  return { cause, cure: "Correct the configuration, or name another with `config`." };
}

export const isCancelled = (outcome: TaskOutcome<unknown>): boolean =>
  "failure" in outcome &&
  outcome.failure[0]?.type === "CancellationException" &&
  outcome.failure.length === 1;

export const isFailure = <Other extends object>(outcome: Other | FileFailure): outcome is FileFailure =>
  "syntax" in outcome;
