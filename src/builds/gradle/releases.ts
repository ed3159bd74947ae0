import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Sourced } from "../../options/sourced.ts";
import { isFile } from "../../system/files.ts";
import { isAtLeast } from "../../text/versions.ts";

/** The Checkstyle that Gradle brings. In the gaps it is not known, and Gradle is asked. */
const DEFAULTS = [
  { from: "9.0", before: "9.10", checkstyle: "10.24.0" },
  { from: "8.1", before: "9.0", checkstyle: "9.3" },
  { from: "7.5", before: "8.1", checkstyle: "8.45.1" },
  { from: "6.8", before: "7.5", checkstyle: "8.37" },
  { from: "6.7", before: "6.8", checkstyle: "8.35" },
  { from: "6.2", before: "6.6", checkstyle: "8.27" },
  { from: "5.6", before: "6.0", checkstyle: "8.17" },
];

const VERSION_IN_WRAPPER = /^\s*distributionUrl.*gradle-(\d+\.\d+(?:\.\d+)?)/m;

/** The default release of the Gradle that the build's wrapper names, or the likeliest one. */
export function defaultRelease(rootDir: string): { version?: Sourced<string>; isCertain: boolean } {
  const file = join(rootDir, "gradle/wrapper/gradle-wrapper.properties");
  const text = isFile(file) ? readFileSync(file, "latin1") : "";
  const gradle = VERSION_IN_WRAPPER.exec(text)?.[1];
  if (!gradle) return { isCertain: false };
  const row = DEFAULTS.find(({ from }) => isAtLeast(gradle, from));
  if (!row) return { isCertain: false };
  const version = { value: row.checkstyle, origin: `the default of Gradle ${gradle}` };
  return { version, isCertain: !isAtLeast(gradle, row.before) };
}
