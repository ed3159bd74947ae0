/** The Node that runs this script, packed for the machines that have none. */

import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { isFile } from "../../src/system/files.ts";
import { ENTRY_TIME } from "../bundle/own-jars.ts";
import type { Artifact } from "./repository.ts";

export const RUNTIME = "diff-checkstyle-runtime";

/** From the program's folder: in the archives for Windows, in the other archives, and in Linux packages. */
const LICENSES = ["LICENSE", "../LICENSE", "../share/doc/nodejs/LICENSE", "../share/doc/nodejs/copyright"];

export function runtime(): Artifact {
  const program = realpathSync(process.execPath);
  const license = LICENSES.map((path) => join(dirname(program), path)).find(isFile);
  const needsLibraries = Object.entries(process.config.variables).some(
    ([name, value]) => name.startsWith("node_shared") && `${value}` === "true",
  );
  if (!license || needsLibraries) {
    const fault = needsLibraries ? "needs libraries of its own installation" : "has no licence beside it";
    console.warn(`warning: ${program} ${fault}. For a runtime to publish, use a Node from nodejs.org.`);
  }
  const files = {
    [process.platform === "win32" ? "node.exe" : "node"]: readFileSync(program),
    ...(license ? { LICENSE: readFileSync(license) } : {}),
  };
  return {
    id: RUNTIME,
    description: "Node.js, under the licence in each jar, for the build plugins of diff-checkstyle.",
    packaging: "pom",
    classifier: `${process.platform}-${process.arch}`,
    jar: zipSync(files, { level: 1, mtime: ENTRY_TIME }),
  };
}
