import { UserError } from "../../system/errors.ts";
import { isRegularMode } from "../git/git.ts";
import { unquote } from "../git/quoting.ts";

export interface FileHeader {
  /** What the file may be called, likeliest first: a plain diff does not say whether its names have a prefix. */
  names: string[];
  renamedFrom?: string;
  status: "added" | "deleted" | "modified";
  fromGit: boolean;
  /** The patch leaves out the content. */
  opaque: boolean;
  regular: boolean;
}

/** parse-diff garbles quoted, renamed and unprefixed paths, so headers are read here. */
export function readHeaders(headers: string[]): FileHeader {
  const field = (prefix: string) => headers.find((header) => header.startsWith(prefix))?.slice(prefix.length);
  const nameIn = (prefix: string) => {
    const value = field(prefix);
    return value === undefined ? undefined : pathIn(value);
  };
  const gitLine = field("diff --git ");
  const binaryLine = /^(.*) and (.*) differ$/.exec(field("Binary files ") ?? "");
  const [before, after] = [field("--- ") ?? binaryLine?.[1], field("+++ ") ?? binaryLine?.[2]];
  const copied = field("copy to ") !== undefined;
  const added = copied || field("new file mode ") !== undefined || isAbsent(before);
  const deleted = field("deleted file mode ") !== undefined || isAbsent(after);
  const mode = field("new file mode ") ?? field("new mode ") ?? field("deleted file mode ");

  const exact = nameIn("rename to ") ?? nameIn("copy to ");
  const gitNames = gitLine === undefined ? undefined : splitNames(gitLine);
  const stated = deleted ? before : after;
  const name = stated === undefined ? gitNames?.[1] : pathIn(stated);
  const prefixed = gitNames ? gitNames[0] !== gitNames[1] : /^"?[ab]\//.test(stated ?? "");
  const names = exact ? [exact] : name && candidates(name, prefixed, gitNames !== undefined);
  if (!names)
    throw new UserError(`The diff has a header that names no file: "${headers[0]}". Make it again.`);

  return {
    names,
    renamedFrom: nameIn("rename from "),
    status: added ? "added" : deleted ? "deleted" : "modified",
    fromGit: gitLine !== undefined,
    opaque: copied || binaryLine !== null || headers.includes("GIT binary patch"),
    regular: isRegularMode(mode ?? field("index ")?.split(" ")[1] ?? "100644"),
  };
}

/** `diff -N` dates a missing file to the epoch. */
function isAbsent(side: string | undefined): boolean {
  return /^\/dev\/null(\s|$)|\t(1970-01-01|1969-12-31) \d\d:\d\d:00(\.0+)? /.test(side ?? "");
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf("/") + 1);

function candidates(name: string, prefixed: boolean, certain: boolean): string[] {
  const both = prefixed ? [withoutPrefix(name), name] : [name, withoutPrefix(name)];
  return certain ? both.slice(0, 1) : both;
}

/** Names may hold spaces, so the line is cut where its halves name the same file. */
function splitNames(line: string): [string, string] | undefined {
  for (const { index } of line.matchAll(/ /g)) {
    const [before, after] = [pathIn(line.slice(0, index)), pathIn(line.slice(index + 1))];
    if (withoutPrefix(before) === withoutPrefix(after)) return [before, after];
  }
  return undefined;
}

/** A name without its quoting, and without the date that `diff` puts after it. */
function pathIn(field: string): string {
  return unquote(field.replace(/\t.*| +\d{4}-\d\d-\d\d \d\d:\d\d.*| +$/, ""));
}
