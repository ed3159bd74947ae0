/** How the project's own CI starts Maven, which a POM does not tell. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile, namesIn } from "../../system/files.ts";

export interface CiHabits {
  /** `checkstyle:check` runs without an execution, and in modules that only manage the plugin. */
  namesGoal: boolean;
  profiles: string[];
}

const CI_FILES = [
  ".gitlab-ci.yml",
  ".travis.yml",
  ".circleci/config.yml",
  "azure-pipelines.yml",
  "bitbucket-pipelines.yml",
  "Jenkinsfile",
];

export const namesGoal = (command: string): boolean => /\bcheckstyle(-plugin(:[\d.]+)?)?:check/.test(command);

export function profilesIn(command: string): string[] {
  return [...command.matchAll(/(?:^|\s)(?:-P\s*|--activate-profiles[\s=]+)["']?([\w.,!-]+)/g)].flatMap(
    ([, ids = ""]) => ids.split(","),
  );
}

export function ciHabitsIn(root: string): CiHabits {
  const workflows = namesIn(join(root, ".github/workflows")).map((name) => `.github/workflows/${name}`);
  const files = [...workflows, ...CI_FILES].map((path) => join(root, path)).filter(isFile);
  const text = files.map((file) => readFileSync(file, "utf8").replace(/(^|\s)#.*/g, "")).join("\n");
  return { namesGoal: namesGoal(text), profiles: profilesIn(text) };
}
