import { readFileSync } from "node:fs";
import { type Change, folderOf } from "../change/change.ts";
import type { ViolationKind } from "../checkstyle/violation.ts";
import { locationsOf } from "../config/inputs.ts";
import type { HeadFile } from "../judge/scope/finding.ts";
import { isFile } from "../system/files.ts";
import { decode } from "../text/encoding.ts";
import { type Headers, NO_HEADERS } from "./fixer.ts";
import { ownSettingsOf } from "./settings.ts";

/** Where the files around a changed one are read. */
export type Head = Pick<Change, "root" | "listHead" | "readHead">;

const MAX_NEIGHBOURS = 12;

/** Reads what the header of a file can be made from, if one of the rules that it breaks is about that. */
export async function headersFor(
  { path, checkers }: HeadFile,
  broken: ViolationKind[],
  head: Head | undefined,
): Promise<Headers> {
  const rules = broken.filter(({ check }) => check === "Header" || check === "RegexpHeader");
  if (rules.length === 0) return NO_HEADERS;
  const templates = new Map<string, string>();
  for (const kind of rules) {
    const ruleSet = checkers.find(({ modules }) => modules === kind.configuration)?.ruleSet;
    for (const { headerFile } of ownSettingsOf(kind)) {
      if (!headerFile || !ruleSet) continue;
      const file = locationsOf(headerFile, ruleSet)
        .map((each) => ruleSet.copies[each] ?? each)
        .find(isFile);
      if (file) templates.set(headerFile, decode(readFileSync(file)));
    }
  }
  return { templates, neighbours: head ? await neighboursOf(path, head) : [] };
}

/** A new package has no other file yet, so the folders above it count too. */
async function neighboursOf(path: string, head: Head): Promise<string[]> {
  const paths = (await head.listHead(foldersAbove(path)))
    .filter((other) => other.endsWith(".java") && other !== path)
    .sort((a, b) => folderOf(b).length - folderOf(a).length);
  return (await head.readHead(paths.slice(0, MAX_NEIGHBOURS))).flatMap((bytes) =>
    bytes ? decode(bytes) : [],
  );
}

/** From a file's own folder up to the root. */
export function foldersAbove(path: string): string[] {
  return path === "" ? [] : [folderOf(path), ...foldersAbove(folderOf(path))];
}
