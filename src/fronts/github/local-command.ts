/** The command that repeats a run of the action on a developer's machine. */

import { isAbsolute } from "node:path";
import { type Option, optionName, readOptions } from "../../options/option-types.ts";
import { OPTIONS, type Settings } from "../../options/options.ts";
import { shellWord } from "../../options/spelling.ts";
import { WITHOUT_INSTALLING } from "../../report/summary.ts";
import { portablePath } from "../../system/files.ts";

const URL_WITH_USER_OR_QUERY = /^\w+:\/\/([^/]*@|.*\?)/;
const PAIR_WITH_SECRET_NAME = /^[^=]*(token|secret|passw|key)[^=]*=/i;

export interface LocalRun {
  settings: Settings;
  root: string;
  workingDirectory: string;
  /** Where the change starts, unless the command line would find that by itself. */
  base?: string;
}

/** To be run at the repository's root. It names each setting that is not the default. */
export function localCommand({ settings, root, workingDirectory, base }: LocalRun): string {
  const defaults: Record<string, unknown> = readOptions(OPTIONS, () => []);
  const chosen: Record<string, unknown> = {
    ...settings,
    workingDirectory: portablePath(root, workingDirectory) || ".",
  };
  // A path into the runner's checkout means nothing elsewhere.
  const portable = (text: string) =>
    isAbsolute(text) && text.startsWith(root) ? portablePath(workingDirectory, text) || "." : text;
  const flags = Object.entries<Option>(OPTIONS)
    .filter(([key]) => chosen[key] !== defaults[key])
    .flatMap(([key, { flag = optionName(key) }]) =>
      textsOf(chosen[key], portable).map((text) => `--${flag} ${shellWord(shown(text))}`),
    );
  return [WITHOUT_INSTALLING, ...(base ? [`--base ${base}`] : []), ...flags].join(" ");
}

function textsOf(value: unknown, portable: (text: string) => string): string[] {
  if (Array.isArray(value)) return value.map(portable);
  if (typeof value !== "object" || value === null) return [portable(`${value}`)];
  return Object.entries(value).map(([key, text]) => `${key}=${portable(text)}`);
}

function shown(text: string): string {
  // The runner masks secrets in the log, but not in a check run.
  const mayHoldSecret = URL_WITH_USER_OR_QUERY.test(text) || PAIR_WITH_SECRET_NAME.test(text);
  return mayHoldSecret ? "(as in the workflow)" : text;
}
