/** The error for rules that cannot be found, and the options that a user can paste to name them. */

import { shellWord, withLines } from "../../options/spelling.ts";
import { UserError } from "../../system/errors.ts";

/** Options to suggest. Paths start at the working directory. */
export interface Suggestion {
  config?: string;
  checkstyleVersion?: string;
  properties?: Record<string, string>;
  classpath?: string[];
}

/** No rules could be chosen, as opposed to chosen ones that are broken. */
export class RulesUnknown extends UserError {
  /** The message without its advice. */
  readonly explanation: string;

  constructor(
    reasons: string[],
    /** The configurations that may be the right one, likeliest first, from the working directory. */
    readonly candidates: string[],
    inWorkflow: boolean,
  ) {
    const explanation = [
      "Cannot tell which Checkstyle rules apply, so nothing was checked.",
      ...reasons,
    ].join("\n");
    const [config] = candidates;
    const advice = config
      ? [`If ${config} holds the rules, name it:`, ...linesToPaste({ config }, inWorkflow)]
      : [
          "Only you can say where the rules are. Set `config` to their file or URL, or to a resource with its jar " +
            "in `classpath`. To use Google's rules in their place:",
          ...linesToPaste({ config: "google" }, inWorkflow),
        ];
    super([explanation, ...advice].join("\n"));
    this.explanation = explanation;
  }
}

export function linesToPaste(suggestion: Suggestion, inWorkflow: boolean): string[] {
  return (inWorkflow ? workflowLines(suggestion) : [commandLine(suggestion)]).map((line) => `  ${line}`);
}

const pairsOf = ({ properties = {} }: Suggestion): string[] =>
  Object.entries(properties).map(([name, value]) => `${name}=${value}`);

function workflowLines(suggestion: Suggestion): string[] {
  const { config, checkstyleVersion, classpath } = suggestion;
  return withLines({
    config,
    "checkstyle-version": checkstyleVersion,
    properties: pairsOf(suggestion),
    classpath,
  });
}

function commandLine(suggestion: Suggestion): string {
  const { config, checkstyleVersion, classpath = [] } = suggestion;
  const words = [
    ...(config ? ["--config", config] : []),
    ...(checkstyleVersion ? ["--checkstyle-version", checkstyleVersion] : []),
    ...pairsOf(suggestion).flatMap((pair) => ["--property", pair]),
    ...classpath.flatMap((entry) => ["--classpath", entry]),
  ];
  return ["diff-checkstyle", ...words.map(shellWord)].join(" ");
}
