import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile, namesIn } from "../../system/files.ts";
import { type Pom, withParents } from "./pom.ts";
import { textAt } from "./xml.ts";

const CI_FILES = [
  ".gitlab-ci.yml",
  ".travis.yml",
  ".circleci/config.yml",
  "azure-pipelines.yml",
  "bitbucket-pipelines.yml",
  "Jenkinsfile",
];
const GOAL = /^[^#\n]*\bcheckstyle(-plugin(:[\d.]+)?)?:check/m;

/** Whether the project runs `checkstyle:check` by name, which reaches the modules that only manage the plugin too. */
export function namesTheGoal(top: Pom, root: string): boolean {
  const workflows = namesIn(join(root, ".github/workflows")).map((name) => `.github/workflows/${name}`);
  const files = [...workflows, ...CI_FILES].map((path) => join(root, path)).filter(isFile);
  const defaultGoals = withParents(top).flatMap(({ xml }) => textAt(xml, "build/defaultGoal") ?? []);
  return [...defaultGoals, ...files.map((file) => readFileSync(file, "utf8"))].some((text) =>
    GOAL.test(text),
  );
}
