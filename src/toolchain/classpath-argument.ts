/** Java reads its command line in the ANSI code page on Windows, and cuts a classpath at each delimiter. */

import { copyFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { zipSync } from "fflate";
import { UserError } from "../system/errors.ts";
import { isFolder } from "../system/files.ts";
import { pathsOf, variableOf } from "../system/programs.ts";
import { makeScratch } from "../system/scratch.ts";

/**
 * A Windows command line holds 32,767 characters.
 * https://learn.microsoft.com/windows/win32/api/processthreadsapi/nf-processthreadsapi-createprocessw
 */
const MAX_WINDOWS_CHARACTERS = 30_000;
const PRINTABLE_ASCII = /^[ -~]*$/;
/**
 * A manifest's lines hold at most 72 bytes, and go on after a space.
 * https://docs.oracle.com/en/java/javase/21/docs/specs/jar/jar.html#notes-on-manifest-and-signature-files
 */
const FULL_MANIFEST_LINE = /.{70}(?=.)/g;

export function fitsCommandLine(entries: string[], platform: NodeJS.Platform): boolean {
  const separator = pathsOf(platform).delimiter;
  if (entries.some((entry) => entry.includes(separator))) return false;
  const text = entries.join(separator);
  return platform !== "win32" || (PRINTABLE_ASCII.test(text) && text.length <= MAX_WINDOWS_CHARACTERS);
}

/** The value for `-cp`. A classpath that would not arrive whole is listed in the manifest of a jar of its own. */
export function classpathArgument(entries: string[], cwd: string, env: NodeJS.ProcessEnv): string {
  if (fitsCommandLine(entries, process.platform)) return entries.join(delimiter);
  const parent = folderForJava(env, cwd);
  if (!parent)
    throw new UserError(
      "Java cannot be given its classpath. Set TEMP to a folder whose path is plain ASCII.",
    );
  const jar = join(makeScratch(parent), "classpath.jar");
  writeFileSync(jar, zipSync({ "META-INF/MANIFEST.MF": Buffer.from(manifestOf(entries)) }));
  return pathArgument(jar, cwd);
}

const fits = (path: string): boolean => fitsCommandLine([path], process.platform);

/** A path as it arrives whole at a Java that starts in `cwd`, if there is such a way to write it. */
export const pathArgument = (path: string, cwd: string): string =>
  [path, relative(cwd, path)].find(fits) ?? path;

/**
 * Where to put temporary files whose paths Java is given. The usual folder's path may hold a user name that is not ASCII.
 * A shared folder avoids it, or with `cwd` a relative path.
 */
export function folderForJava(env: NodeJS.ProcessEnv, cwd?: string): string | undefined {
  const shared = ["ProgramData", "PUBLIC"].map((name) => variableOf(name, env, process.platform));
  const folders = [tmpdir(), ...shared.filter(isFolder)];
  return folders.find((each) => fits(cwd ? pathArgument(each, cwd) : each));
}

/** The path of a jar, or of a copy of it if its own would not arrive whole. */
export function jarArgument(jar: string, env: NodeJS.ProcessEnv): string {
  const parent = fits(jar) ? undefined : folderForJava(env);
  if (!parent) return jar;
  const copy = join(makeScratch(parent), "copy.jar");
  copyFileSync(jar, copy);
  return copy;
}

function manifestOf(entries: string[]): string {
  const urls = entries.map((entry) => pathToFileURL(isFolder(entry) ? `${entry}/` : entry).href);
  const classPath = `Class-Path: ${urls.join(" ")}`.replace(FULL_MANIFEST_LINE, "$&\r\n ");
  return `Manifest-Version: 1.0\r\n${classPath}\r\n`;
}
