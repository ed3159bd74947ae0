import { execFileSync } from "node:child_process";
import { readdirSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { BRIEF_JVM } from "../support/process.ts";
import { Folder } from "../support/repository.ts";
import { JAVA } from "../support/stock.ts";

const tool = (name: string) => join(dirname(realpathSync(JAVA)), name);
const JVM = BRIEF_JVM.map((flag) => `-J${flag}`);

/** Compiles sources, and returns everything in the class files, line by line as javap shows it. */
export function classFiles(folder: Folder, sources: string[], ...flags: string[]): string[] {
  const output = new Folder();
  const options = ["-g:none", "-nowarn", "-encoding", "UTF-8", "-d", output.path, ...flags];
  execFileSync(tool("javac"), [...JVM, ...options, ...sources], { cwd: folder.path, stdio: "pipe" });
  const names = readdirSync(output.path, { recursive: true }).filter((name) => name.endsWith(".class"));
  const listing = execFileSync(tool("javap"), [...JVM, "-v", "-p", ...names.sort()], {
    cwd: output.path,
    maxBuffer: 1 << 30,
  }).toString();
  // From 21 on, javac records `final` for the parameters of bridge methods and of some constructors. Only reflection sees it.
  const essence = listing
    .replace(/^(Classfile| {2}Last modified| {2}SHA-256) .*\n/gm, "")
    .replace(/^( +<no name>) *(?:final ?)?/gm, "$1");
  return essence.split("\n");
}

/** The first lines that differ, for a readable failure. */
export function differences(before: string[], after: string[]): string[] {
  const longer = after.length < before.length ? before : after;
  return longer.flatMap((_, i) => (before[i] === after[i] ? [] : `${before[i]} -> ${after[i]}`)).slice(0, 20);
}
