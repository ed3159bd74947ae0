/** The command that repeats a run of the action on a developer's machine. */

import { existsSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { type Option, optionName, readOptions } from "../../options/option-types.ts";
import { OPTIONS, type Settings } from "../../options/options.ts";
import { shellWord } from "../../options/spelling.ts";
import { WITHOUT_INSTALLING } from "../../report/summary.ts";
import { portablePath } from "../../system/files.ts";
import { pathBelow } from "../../system/paths.ts";
import { forPublishing, isSecretName } from "../../toolchain/tool-environment.ts";

const HIDDEN = "(as in the workflow)";
const PLAIN_VALUE = /^(|\d{1,4}|true|false|error|warning|info|ignore)$/i;

export interface LocalRun {
  settings: Settings;
  root: string;
  workingDirectory: string;
  /** Where the change starts, unless the command line would find that by itself. */
  base?: string;
}

/**
 * To be run at the repository's root. It names each setting that is not the default. The runner masks secrets in the
 * log, but not in a check run, so what may be one is left out.
 */
export function localCommand(
  { settings, root, workingDirectory, base }: LocalRun,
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

  const defaults: Record<string, unknown> = readOptions(OPTIONS, () => []);
  const chosen: Record<string, unknown> = {
    ...settings,
    workingDirectory: portablePath(root, workingDirectory) || ".",
  };
  const flags = Object.entries<Option>(OPTIONS)
    .filter(([key]) => chosen[key] !== defaults[key])
    .flatMap(([key, { flag = optionName(key) }]) =>
      textsOf(chosen[key]).map((text) => `--${flag} ${shellWord(text)}`),
    );
  return [WITHOUT_INSTALLING, ...(base ? [`--base ${base}`] : []), ...flags].join(" ");
}
