import { printable, truncate } from "../text/words.ts";
import type { ExceptionChain } from "./protocol.ts";

export interface FileFailure {
  message: string;
  /** The file is not Java to this Checkstyle, as opposed to too hard for it. */
  syntax: boolean;
  line?: number;
}

const WHILE_PARSING = /occurred (while parsing|during the analysis of) file/;
/** ANTLR 4 writes "7:1: …" and counts columns from 0. ANTLR 2 writes "file:7:2: …" and counts from 1. */
const SYNTAX_ERROR = /^(?<file>.*:)?(?<line>\d+):(?<column>\d+): (?<detail>.*)$/s;
const FAILED_MODULE = /cannot initialize module ([\w.$]+)/g;
const UNKNOWN_MODULE = /Unable to instantiate '([^']+)'/;
const UNSET_PROPERTY = /Property \$\{(.+?)\} has not been set/;
const MISSING_FILE = /Unable to find: (.*)/;
const BROKEN_XML = /unable to parse configuration stream.*?:(\d+):(\d+)$/m;
const BAD_PROPERTY = /(?:Cannot set|illegal value '.*' for) property '([^']+)'/;
const OF_ANOTHER_RELEASE =
  /does not exist|not allowed as a|Acceptable tokens|unknown TokenTypes|No(Such|ClassDef)\w+Error/i;

const oneLine = (text: string): string => printable(truncate(text.trim().replace(/\s*\n\s*/g, " "), 300));

export function explainFileFailure(causes: ExceptionChain): FileFailure {
  const find = (type: string) => causes.find((cause) => cause.type === type);
  const tooHard = (what: string) => ({
    message: `${what}; split the file, or leave it out with \`exclude\``,
    syntax: false,
  });
  if (find("Timeout")) return tooHard(`checking it took more than ${find("Timeout")?.message} seconds`);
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
): string {
  const all = causes.map(({ type, message }) => `${type}: ${message}`).join("\n");
  const explain = (cause: string, cure: string) =>
    `Checkstyle ${version} cannot load ${config}: ${cause}\n${cure}`;
  const otherVersion = tooOld
    ? `It was written for Checkstyle ${tooOld}, which is too old to run here: bring it up to date for ${version} or later`
    : "If it was written for another Checkstyle, set `checkstyle-version` to that one";
  const module = [...all.matchAll(FAILED_MODULE)].at(-1)?.[1];
  const within = module ? `in module ${module}: ` : "";

  if (causes[0]?.type === "Timeout")
    return explain(`it took more than ${causes[0].message} seconds.`, "Check the addresses that it names.");
  const unknown = UNKNOWN_MODULE.exec(all)?.[1];
  if (unknown) {
    return explain(
      `there is no module "${unknown}".`,
      `${otherVersion}; if it is a custom check, compile the module that holds it first, or add it to \`classpath\`.`,
    );
  }
  const unset = UNSET_PROPERTY.exec(all)?.[1];
  if (unset)
    return explain(
      `the property \${${unset}} has no value.`,
      `Set it with \`properties\` (--property ${unset}=…).`,
    );
  const missing = MISSING_FILE.exec(all)?.[1];
  if (missing) {
    return explain(
      `${within}cannot find ${oneLine(missing)}.`,
      "Check the path; for a resource, add its jar to `classpath`.",
    );
  }
  if (all.includes("UnsupportedClassVersionError")) {
    return explain(
      oneLine(causes.at(-1)?.message ?? ""),
      "Put a newer Java in JAVA_HOME, or lower `checkstyle-version`.",
    );
  }
  const root = causes.findLast(({ message }) => message !== "")?.message ?? all;
  const syntax = BROKEN_XML.exec(all);
  const position = syntax ? `at line ${syntax[1]}: ` : within;
  const property = BAD_PROPERTY.exec(all)?.[1];
  const cause = `${position}${property ? `property ${property}: ` : ""}${oneLine(root)}`;
  return explain(
    cause,
    OF_ANOTHER_RELEASE.test(all)
      ? `${otherVersion}.`
      : "Correct the configuration, or name another with `config`.",
  );
}

export const isFailure = <Other extends object>(outcome: Other | FileFailure): outcome is FileFailure =>
  "syntax" in outcome;
