import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isFile, isFolder, namesIn, portablePath } from "../../system/files.ts";
import { decode } from "../../text/encoding.ts";
import { foldersUp, memoized } from "../build.ts";
import { appliesCheckstyle } from "./checkstyle.ts";
import { type Statement, statementsIn, stringsIn } from "./script.ts";
import { evaluate, type GradleProject, type ProjectStatement, scopeOf } from "./values.ts";

const SCRIPT_NAME = /\.gradle(\.kts)?$/;
const PLUGIN_BUILDS = ["buildSrc", "build-logic", "gradle/plugins", "gradle/build-logic"];
const FOR_OTHER_PROJECTS = /^(subprojects|allprojects|configure\s*\(|project\s*\()/;

const scriptIn = (folder: string, name: string): string | undefined =>
  [`${name}.gradle`, `${name}.gradle.kts`].map((file) => join(folder, file)).find(isFile);

const pathsIn = (folder: string): string[] => namesIn(folder).map((name) => join(folder, name));

const scriptsIn = (folder: string): string[] => pathsIn(folder).filter((path) => SCRIPT_NAME.test(path));

function conventionsOf(rootDir: string): string[] {
  return PLUGIN_BUILDS.map((folder) => join(rootDir, folder))
    .flatMap((folder) => [folder, ...pathsIn(folder).filter(isFolder)])
    .flatMap((folder) =>
      ["groovy", "kotlin"].flatMap((language) => scriptsIn(join(folder, "src/main", language))),
    );
}

/** Finds the project that holds a folder, if it uses Checkstyle. Each is read once. */
export function gradleProjects(root: string): (folder: string) => GradleProject | undefined {
  const read = memoized((file) => statementsIn(decode(readFileSync(file))));
  const rootDirAbove = memoized((folder) =>
    foldersUp(folder, root).find((each) => scriptIn(each, "settings")),
  );
  const included = memoized((rootDir) => {
    const includes = read(`${scriptIn(rootDir, "settings")}`).filter(({ text }) => /^include\b/.test(text));
    return includes.flatMap(({ text }) => stringsIn(text)).map((path) => join(rootDir, ...path.split(":")));
  });
  const conventions = memoized(conventionsOf);
  const projectAt = memoized((projectDir) => {
    const rootDir = rootDirAbove(projectDir) ?? projectDir;
    return readProject(rootDir, projectDir, conventions(rootDir), read);
  });
  return memoized((folder) => {
    const rootDir = rootDirAbove(folder);
    const isProject = (each: string) =>
      each === rootDir || scriptIn(each, "build") || (rootDir && included(rootDir).includes(each));
    const projectDir = foldersUp(folder, root).find(isProject);
    return projectDir === undefined ? undefined : projectAt(projectDir);
  });
}

function readProject(
  rootDir: string,
  projectDir: string,
  conventions: string[],
  read: (file: string) => Statement[],
): GradleProject | undefined {
  const scope = scopeOf({ rootDir, projectDir, statements: [] });
  const appliedBy = ({ text, blocks }: Statement, folder: string): string[] => {
    const from = /^apply\s*\(\s*from\s*[:=](.+)\)$|^apply\s+from\s*:(.+)$/s.exec(text);
    if (from)
      return [resolve(folder, evaluate(from[1] ?? `${from[2]}`, { ...scope, projectDir: folder }) ?? "")];
    const ids = blocks.at(-1) === "plugins" || text.startsWith("apply") ? text.split(/[^\w.-]+/) : [];
    return conventions.filter((file) =>
      ids.some((id) => `.${id}`.endsWith(`.${basename(file).replace(SCRIPT_NAME, "")}`)),
    );
  };
  const run = (
    file: string,
    owner: string,
    outer: string[] = [],
    callers: string[] = [],
  ): ProjectStatement[] =>
    read(file).flatMap((statement) => {
      const blocks = [...outer, ...statement.blocks];
      if (blocks.some((block) => namesAnotherProject(block, portablePath(rootDir, projectDir)))) return [];
      const folder = blocks.some((block) => FOR_OTHER_PROJECTS.test(block)) ? projectDir : owner;
      const applied = appliedBy(statement, folder).filter(
        (other) => isFile(other) && !callers.includes(other),
      );
      const around = blocks.filter((block) => block !== "plugins");
      return [
        { text: statement.text, blocks, file, folder },
        ...applied.flatMap((other) => run(other, folder, around, [...callers, file])),
      ];
    });

  const scripts = foldersUp(projectDir, rootDir).flatMap((folder) => scriptIn(folder, "build") ?? []);
  const statements = scripts.toReversed().flatMap((file) => run(file, dirname(file)));
  if (statements.some((each) => each.folder === projectDir && appliesCheckstyle(each)))
    return { rootDir, projectDir, statements };
  // Code may apply the plugin where no literal shows it, so then whatever the build says about Checkstyle counts.
  const shared = [...scriptsIn(join(rootDir, "gradle")), ...conventions].flatMap((file) =>
    run(file, projectDir),
  );
  const all = [...shared, ...statements];
  return all.some(appliesCheckstyle) ? { rootDir, projectDir, statements: all } : undefined;
}

function namesAnotherProject(block: string, ownPath: string): boolean {
  const named = /^project\s*\(\s*["']([\w:.-]+)["']\s*\)$/.exec(block)?.[1];
  return named !== undefined && named.split(":").at(-1) !== basename(ownPath);
}
