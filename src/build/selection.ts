import { join, posix } from "node:path";
import type { ChangedFile } from "../change/change.ts";
import type { Settings } from "../options/options.ts";
import { portablePath } from "../system/files.ts";
import { globMatcher } from "../text/globs.ts";
import type { Build, Unknown } from "./build.ts";
import { gradleBuild } from "./gradle/gradle.ts";
import { mavenBuild } from "./maven/maven.ts";

/** Both are real, absolute paths. */
export interface Place {
  root: string;
  workingDirectory: string;
}

export interface Selection {
  /** The changed files to check, and deleted ones that would have been. */
  files: ChangedFile[];
  /** Changed Java files that the build does not check. */
  exempt: string[];
  /** The changed files that the build was asked about. */
  candidates: ChangedFile[];
  build: Build | undefined;
  unknowns: Unknown[];
}

const isCheckedByDefault = (path: string): boolean => /\.(java|properties)$/.test(path);

export function selectFiles(
  changed: ChangedFile[],
  settings: Settings,
  { root, workingDirectory }: Place,
): Selection {
  const prefix = portablePath(root, workingDirectory);
  // Merely standing in a subfolder does not narrow the change; naming one does.
  const narrowed = prefix !== "" && posix.normalize(`${settings.workingDirectory}/`) !== "./";
  const matcher = (globs: string[]) => {
    const matches = globMatcher(globs);
    return (path: string) =>
      globs.length > 0 && (matches(path) || matches(posix.relative(`/${prefix}`, `/${path}`)));
  };
  const [included, excluded] = [matcher(settings.include), matcher(settings.exclude)];
  const candidates = changed.filter(
    ({ path }) => (!narrowed || path.startsWith(`${prefix}/`)) && !excluded(path),
  );

  const unknowns: Unknown[] = [];
  const paths = candidates.map(({ path }) => join(root, path));
  const build = mavenBuild(paths, root, unknowns) ?? gradleBuild(paths, root);
  const byDefault = (path: string) => (build ? build.checks(join(root, path)) : isCheckedByDefault(path));
  const isChecked = settings.include.length > 0 ? included : byDefault;
  const exempt = candidates.filter(
    ({ path, deleted }) => !deleted && path.endsWith(".java") && !isChecked(path),
  );
  return {
    files: candidates.filter(({ path }) => isChecked(path)),
    exempt: settings.include.length > 0 ? [] : exempt.map(({ path }) => path),
    candidates,
    build,
    unknowns,
  };
}
