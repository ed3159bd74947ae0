import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { candidatesFor, chooseFrom } from "../../src/commands/init/learn.ts";
import { rulesFile } from "../../src/commands/init/rules-file.ts";
import { readStatedStyles } from "../../src/commands/init/stated/style.ts";
import { range } from "../support/java.ts";
import { type Files, Folder } from "../support/repository.ts";
import { classIn, pathOf } from "./support.ts";

const FOLDER = join(import.meta.dirname, "syntax");

/** All of Java 25's syntax, laid out by hand with 4 spaces. */
export const SYNTAX: Record<string, string> = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [name, readFileSync(join(FOLDER, name), "utf8")]),
);

/** What the sample does not do, though a team may: they ask for other code, not for another layout of it. */
const PREFERENCES = /^(Final\w+|Missing\w+|Javadoc\w+|VisibilityModifier|MultipleVariableDeclarations)$/;

/** The rules for a project of old Java whose every file keeps the strictest usual setting of every check, but for those that it `breaks`. */
export function strictestRules(indent: string, files: Files = {}, breaks = (_setting) => false): string {
  const sample = range(20).map((i) => ({
    path: pathOf(`Cart${i}`),
    text: classIn({ indent }, `Cart${i}`),
    kind: { isTest: false, isRecent: true },
  }));
  const sources = sample.map(({ path }) => path);
  const project = { sample, sources, exemptions: [] };
  const styles = readStatedStyles(new Folder().write(files).path, Object.keys(files), sources, console.warn);
  const { tabWidth, catalogue } = candidatesFor(project, styles);
  const isKept = ({ candidate, construct, setting }) =>
    !PREFERENCES.test(candidate.check) &&
    !breaks(setting) &&
    !(construct?.name === "a dot" && setting.properties.option === "eol");
  const talliesOf = (trial) =>
    sample.map((file) => ({ ...file, places: 9, wrappedLines: 9, violations: isKept(trial) ? 0 : 9 }));
  return rulesFile({ tabWidth, ...chooseFrom(catalogue, talliesOf) }, project);
}
