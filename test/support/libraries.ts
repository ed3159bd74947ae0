import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { PROJECT } from "./process.ts";
import { type Files, Repository, temporaryFolder } from "./repository.ts";

/** Outlives a run, and goes with `npm ci`. */
export const DOWNLOADS = join(PROJECT, "node_modules/.cache/downloads");

/** A jar from Maven Central, by `group:artifact:version[:jar:classifier]`. */
export function artifact(coordinate: string): string {
  const jar = join(DOWNLOADS, `${coordinate.replaceAll(":", "_")}.jar`);
  if (existsSync(jar)) return jar;
  const [, name, version, , classifier] = coordinate.split(":");
  const scratch = temporaryFolder();
  const draft = join(DOWNLOADS, `draft-${process.pid}`);
  mkdirSync(draft, { recursive: true });
  const goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy";
  execFileSync("mvn", ["-B", "-q", goal, `-Dartifact=${coordinate}`, `-DoutputDirectory=${draft}`], {
    cwd: scratch,
    encoding: "utf8",
  });
  renameSync(join(draft, `${[name, version, classifier].filter(Boolean).join("-")}.jar`), jar);
  return jar;
}

/** A release's Java sources, by their path below `prefix`. */
export function sourcesOf(coordinate: string, prefix = "src/main/java/"): Record<string, Buffer> {
  const filter = ({ name }: { name: string }) => name.endsWith(".java") && !name.endsWith("module-info.java");
  const entries = Object.entries(unzipSync(readFileSync(artifact(`${coordinate}:jar:sources`)), { filter }));
  return Object.fromEntries(entries.map(([name, bytes]) => [prefix + name, Buffer.from(bytes)]));
}

/** A change from one release of a library to the next. */
export function releaseChange(library: string, from: string, to: string, extra: Files = {}): Repository {
  const base = sourcesOf(`${library}:${from}`);
  const removed = Object.fromEntries(Object.keys(base).map((path) => [path, null]));
  return Repository.withChange({ ...base, ...extra }, { ...removed, ...sourcesOf(`${library}:${to}`) });
}
