import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile, namesIn } from "../../system/files.ts";

const WORKFLOWS = ".github/workflows";
const OTHER_CI_FILES = [
  ".gitlab-ci.yml",
  ".travis.yml",
  ".circleci/config.yml",
  "azure-pipelines.yml",
  "bitbucket-pipelines.yml",
  "Jenkinsfile",
];

const COMMENT = /(^|\s)#.*/g;
/** A backslash at the end of a line, or a folded YAML line that starts with a flag. */
const CONTINUATION = /\\\r?\n\s*|\r?\n\s*(?=--?[a-zA-Z])/g;
const SEPARATOR = /\n|&&|\|\||;/;

/** The lines of the project's CI files, cut so that each holds at most one shell command. */
export function ciCommandsIn(root: string): string[] {
  const workflows = namesIn(join(root, WORKFLOWS)).map((name) => `${WORKFLOWS}/${name}`);
  return [...workflows, ...OTHER_CI_FILES]
    .map((path) => join(root, path))
    .filter(isFile)
    .flatMap((file) =>
      readFileSync(file, "utf8").replace(COMMENT, "").replace(CONTINUATION, " ").split(SEPARATOR),
    );
}
