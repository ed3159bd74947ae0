import { readdirSync } from "node:fs";
import { delimiter, isAbsolute, join, relative } from "node:path";
import { XMLParser } from "fast-xml-parser";
import { findJava } from "../../src/toolchain/java.ts";
import { BUNDLED_VERSION, javaNeededBy } from "../../src/toolchain/versions.ts";
import { BRIEF_JVM, launch, PROJECT } from "./process.ts";
import type { Folder } from "./repository.ts";

const BUNDLE = join(PROJECT, "dist/checkstyle");

export const BUNDLED_JARS = readdirSync(BUNDLE)
  .filter((name) => name.endsWith(".jar") && name !== "driver.jar")
  .map((name) => join(BUNDLE, name))
  .join(delimiter);

export const JAVA = (await findJava(javaNeededBy(BUNDLED_VERSION), process.env))?.program ?? "java";

export interface Reported {
  path: string;
  line: number;
  column: number;
  message: string;
}

/** Everything that tells violations apart, in an order of its own. */
export const exactly = (violations: Reported[]): string[] =>
  violations.map(({ path, line, column, message }) => `${path}:${line}:${column} ${message}`).sort();

export function readXmlReport(xml: string, root: string): Reported[] {
  const options = { ignoreAttributes: false, attributeNamePrefix: "", trimValues: false, htmlEntities: true };
  const parser = new XMLParser({
    ...options,
    processEntities: { maxTotalExpansions: 1e9, maxExpandedLength: 1e9 },
    isArray: (name) => name === "file" || name === "error",
  });
  return (parser.parse(xml, true).checkstyle.file ?? []).flatMap(({ name, error = [] }) =>
    error.map(({ line, column = 0, message }) => {
      const path = isAbsolute(name) ? relative(root, name) : name;
      return { path, line: Number(line), column: Number(column), message };
    }),
  );
}

export const stockArguments = (config: string, paths: string[]): string[] => [
  ...["-Duser.language=en", "-cp", BUNDLED_JARS, "com.puppycrawl.tools.checkstyle.Main"],
  ...["-f", "xml", "-c", config, ...paths],
];

/** What Checkstyle's own command line reports. */
export async function stock(folder: Folder, config: string, paths: string[]): Promise<Reported[]> {
  const { stdout } = await launch(JAVA, [...BRIEF_JVM, ...stockArguments(config, paths)], {
    cwd: folder.path,
    env: { LC_ALL: "C.UTF-8" },
  });
  return readXmlReport(stdout.replace(/(<\/checkstyle>)[\s\S]*/, "$1"), folder.path);
}

/** Whether git says that a line was added, by path and line. Independent of the code under test. */
export function addedLines(repository: Folder, ...revisions: string[]): (violation: Reported) => boolean {
  const added = new Set<string>();
  let path = "";
  let line = 0;
  for (const text of repository
    .git("-c", "core.quotePath=false", "diff", "--find-renames", "--ignore-cr-at-eol", ...revisions)
    .split("\n")) {
    if (text.startsWith("+++ ")) path = text.slice(6).trim();
    else if (text.startsWith("@@")) line = Number(/\+(\d+)/.exec(text)?.[1]);
    else if (text.startsWith("+")) added.add(`${path}:${line++}`);
    else if (text.startsWith(" ")) line++;
  }
  return (violation) => added.has(`${violation.path}:${violation.line}`);
}
