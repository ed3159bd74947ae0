/** Java reads its command line in the ANSI code page on Windows, and cuts a classpath at each delimiter. */

import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { zipSync } from "fflate";
import { UserError } from "../system/errors.ts";
import { isFolder } from "../system/files.ts";
import { pathsOf, variableOf } from "../system/programs.ts";
import { makeScratch } from "../system/scratch.ts";

/** A Windows command line holds 32,767 characters. */
const MAX_WINDOWS_CHARACTERS = 30_000;

export function fitsCommandLine(entries: string[], platform: NodeJS.Platform): boolean {
  const separator = pathsOf(platform).delimiter;
  if (entries.some((entry) => entry.includes(separator))) return false;
  const text = entries.join(separator);
  return platform !== "win32" || (/^[ -~]*$/.test(text) && text.length <= MAX_WINDOWS_CHARACTERS);
}

/** The value for `-cp`. A classpath that would not arrive whole is listed in the manifest of a jar of its own. */
export function classpathArgument(entries: string[], cwd: string, env: NodeJS.ProcessEnv): string {
  const { platform } = process;
  if (fitsCommandLine(entries, platform)) return entries.join(delimiter);
  // The temporary folder may lie below a user's name, which a relative path or a shared folder avoids.
  const spelling = (path: string) =>
    [path, relative(cwd, path)].find((each) => fitsCommandLine([each], platform));
  const shared = ["ProgramData", "PUBLIC"].map((name) => variableOf(name, env, platform));
  const parent = [tmpdir(), ...shared].find((folder) => isFolder(folder) && spelling(folder) !== undefined);
  const jar = parent && join(makeScratch(parent), "classpath.jar");
  const argument = jar && spelling(jar);
  if (!jar || !argument)
    throw new UserError(
      "Java cannot be given its classpath. Set TEMP to a folder whose path is plain ASCII.",
    );
  writeFileSync(jar, zipSync({ "META-INF/MANIFEST.MF": Buffer.from(manifestOf(entries)) }));
  return argument;
}

/** Its lines hold at most 72 bytes, and go on after a space. */
function manifestOf(entries: string[]): string {
  const urls = entries.map((entry) => pathToFileURL(isFolder(entry) ? `${entry}/` : entry).href);
  return `Manifest-Version: 1.0\r\n${`Class-Path: ${urls.join(" ")}`.replace(/.{70}(?=.)/g, "$&\r\n ")}\r\n`;
}
