/** The command that repeats a run of the action on a developer's machine. */

import { existsSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { type Option, optionName } from "../../options/option-types.ts";
import { OPTIONS, type Settings } from "../../options/options.ts";
import type { ProjectSettings } from "../../options/settings.ts";
import { shellWord } from "../../options/spelling.ts";
import { code } from "../../report/markdown.ts";
import { WITHOUT_INSTALLING } from "../../report/summary.ts";
import { portablePath } from "../../system/files.ts";
import { pathBelow } from "../../system/paths.ts";
import { forPublishing, isSecretName } from "../../toolchain/tool-environment.ts";

const HIDDEN = "(as in the workflow)";
const PLAIN_VALUE = /^(|\d{1,4}|true|false|error|warning|info|ignore)$/i;

export interface LocalRun {
  /** Those that only the workflow gives. */
  options: Partial<Settings>;
  root: string;
  workingDirectory: string;
  /** Where the change starts, unless the command line would find that by itself. */
  base?: string;
}

/**
 * To be run at the repository's root. The runner masks secrets in the log,
 * but not in a check run, so what may be one is left out.
 */
export function localCommand(
  { options, root, workingDirectory, base }: LocalRun,
  env: NodeJS.ProcessEnv,
): string {
  // A path into the runner's checkout means nothing elsewhere.
  const portable = (text: string) =>
    isAbsolute(text) && pathBelow(root, text) !== undefined
      ? portablePath(workingDirectory, text) || "."
      : text;
  const shown = (text: string) => (forPublishing(text, env) === text ? portable(text) : HIDDEN);
  // A secret may have any name, so a property's value is shown only if it is plainly none.
  const isPlain = (name: string, value: string) =>
    !isSecretName(name) && (PLAIN_VALUE.test(value) || existsSync(resolve(workingDirectory, value)));
  const textsOf = (value: unknown): string[] => {
    if (Array.isArray(value)) return value.map(shown);
    if (typeof value !== "object" || value === null) return [shown(`${value}`)];
    return Object.entries(value).map(
      ([name, text]) => `${name}=${isPlain(name, text) ? shown(text) : HIDDEN}`,
    );
  };

  const chosen: Record<string, unknown> = {
    ...options,
    workingDirectory: portablePath(root, workingDirectory) || undefined,
  };
  const flags = Object.entries<Option>(OPTIONS)
    .filter(([key]) => chosen[key] !== undefined)
    .flatMap(([key, { flag = optionName(key) }]) =>
      textsOf(chosen[key]).map((text) => `--${flag} ${shellWord(text)}`),
    );
  return [WITHOUT_INSTALLING, ...(base ? [`--base ${base}`] : []), ...flags].join(" ");
}

/** Says which options a plain local run lacks. A secret belongs in the workflow, so it is not among them. */
export function remarksOnOptions(run: LocalRun & ProjectSettings): string[] {
  const { root, workingDirectory, settingsFile } = run;
  const { properties = {}, ...others } = run.options;
  const hasPlainProperty = !Object.keys(properties).every(isSecretName);
  const names = [...Object.keys(others).map(optionName), ...(hasPlainProperty ? ["properties"] : [])];
  const file = code(portablePath(root, settingsFile.path));
  const remark = (lacking: string[], cure: string) => [
    `Only the workflow sets ${lacking.map(code).join(", ")}, so a local run, the build and editors may say otherwise. ${cure}.`,
  ];
  if (names.length > 0) return remark(names, `Move ${names.length === 1 ? "it" : "them"} to ${file}`);
  if (workingDirectory === root || existsSync(settingsFile.path)) return [];
  return remark(["working-directory"], `Add ${file}, even an empty one, and run in that folder`);
}
