/** Keeps the options that `init` was given in the settings file, where every front end finds them. */

import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { stringify } from "yaml";
import { type Given, SCHEMA_FILE, SETTINGS_FILE } from "../../options/file-options.ts";
import { optionName } from "../../options/option-types.ts";
import type { Settings } from "../../options/options.ts";
import type { SettingsFile } from "../../options/settings.ts";
import { portablePath } from "../../system/files.ts";
import { writeNewFile } from "../../system/output.ts";
import { isSecretName } from "../../toolchain/tool-environment.ts";
import { listed } from "./rules-file.ts";

const PREFACE = `# Options for diff-checkstyle: in pull requests, on the command line, in the build and in editors.
# yaml-language-server: $schema=https://raw.githubusercontent.com/org/diff-checkstyle/v1/${SCHEMA_FILE}
`;

export interface SettingsOutcome {
  /** From the root. */
  written?: string;
  /** For the user. */
  says: string[];
}

/** `given` tells which options to keep. Their values come from `settings`, whose paths hold in every checkout. */
export function addSettings(
  root: string,
  settings: Settings,
  given: Given,
  file: Pick<SettingsFile, "path" | "values">,
  isFirstRun: boolean,
): SettingsOutcome {
  const secrets = Object.keys(given.properties ?? {}).filter(isSecretName);
  const pairs = Object.entries(settings.properties).filter(([key]) => !secrets.includes(key));
  // The workflow names the folder, since the file is found there.
  const { workingDirectory, ...values } = { ...settings, properties: Object.fromEntries(pairs) };
  const before: Record<string, unknown> = { properties: {}, ...file.values };
  const added = Object.entries(values).filter(
    ([key, value]) => key in given && !isDeepStrictEqual(value, before[key]),
  );
  const says = secrets.map(
    (key) => `The property ${key} may be a secret, so no file holds it. Give it to the workflow's step.`,
  );
  const written = posix.join(workingDirectory, SETTINGS_FILE);
  if (added.length === 0) {
    if (!isFirstRun || workingDirectory === "." || existsSync(file.path)) return { says };
    writeNewFile(join(root, written), PREFACE);
    return { written, says: [`Wrote ${written}, by which a run in that folder knows the project.`, ...says] };
  }

  const options = Object.fromEntries(added.map(([key, value]) => [optionName(key), value]));
  const text = stringify(options, { lineWidth: 0 });
  if (existsSync(file.path)) {
    const kept = `Kept ${portablePath(root, file.path)}. For these options to hold from now on, set them there:`;
    return { says: [`${kept}\n\n${text}`, ...says] };
  }
  writeNewFile(join(root, written), PREFACE + text);
  const names = listed(Object.keys(options).map((name) => `\`${name}\``));
  return { written, says: [`Wrote ${written} with ${names}.`, ...says] };
}
