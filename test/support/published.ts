import { existsSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "./process.ts";
import { Folder, Repository } from "./repository.ts";

/** The project as a user would clone it, with the scripts that this test run built. */
export function published(): Repository {
  const project = new Folder(PROJECT);
  const paths = project
    .git(
      "ls-files",
      "--cached",
      "--others",
      "--exclude-standard",
      "--",
      "dist",
      "package*.json",
      ".pre-commit-hooks.yaml",
    )
    .split("\n")
    // A chunk's name holds its hash, so a committed one may be gone.
    .filter((path) => existsSync(join(PROJECT, path)));
  const copy = new Repository().write(Object.fromEntries(paths.map((path) => [path, project.bytes(path)])));
  copy.git("add", "--all");
  copy.git("update-index", "--chmod=+x", "dist/cli.js");
  copy.git("commit", "--quiet", "--message", "Release");
  return copy;
}
