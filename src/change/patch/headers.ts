import { UserError } from "../../system/errors.ts";
import { candidates, exactPathIn, type Names, pathIn, splitNames } from "./names.ts";
import { BINARY_HEADER } from "./sections.ts";

export interface FileHeader {
  /** What the file may be called, likeliest first: a plain diff does not say whether its names have a prefix. */
  names: [string, ...string[]];
  guess: Names["guess"];
  renamedFrom?: string;
  status: "added" | "deleted" | "modified";
  /** Paths start at the repository's root, not where the tool ran. */
  fromGit: boolean;
  /** The patch leaves out the content. */
  opaque: boolean;
  regular: boolean;
}

/** Any other mode is a file's: Subversion has written `10644`. */
const LINK_OR_SUBMODULE = /^1[26]0\d{3}$/;

/** parse-diff garbles quoted, renamed and unprefixed paths, so headers are read here. */
export function readHeaders(headers: string[]): FileHeader {
  const field = (prefix: string) => headers.find((header) => header.startsWith(prefix))?.slice(prefix.length);
  const has = (prefix: string) => field(prefix) !== undefined;
  const binaryLine = /^(.*) and (.*) differ$/.exec(field("Binary files ") ?? "");
  const mercurialName = /^(.*) has changed$/.exec(field("Binary file ") ?? "")?.[1];
  const before = field("--- ") ?? binaryLine?.[1] ?? mercurialName;
  const after = field("+++ ") ?? binaryLine?.[2] ?? mercurialName;
  const [, indexName, indexStatus] = /^(.*?)(?: \((added|deleted)\))?$/.exec(field("Index: ") ?? "") ?? [];
  const isBinary = headers.some((header) => BINARY_HEADER.test(header));
  // Subversion shows nothing of a file that was copied or moved as it is.
  const isCopy = has("copy to ") || (has("Index: ") && headers.length === 2);
  const deleted = has("deleted file mode ") || indexStatus === "deleted" || isAbsent(after);
  const added = isCopy || has("new file mode ") || isAbsent(before);
  const mode = field("new file mode ") ?? field("new mode ") ?? field("deleted file mode ");

  const exact = field("rename to ") ?? field("copy to ");
  const { stated, guess }: Names = exact
    ? { stated: [exactPathIn(exact)] }
    : namesOf(field("diff --git "), before, after);
  // Subversion's own line starts where it ran, while with --git the others start at the top of its repository.
  const local = indexName && pathIn(indexName);
  const [name, ...others] = local ? [local, ...stated.filter((each) => each !== local)] : stated;
  if (!name) throw new UserError(`The diff has a header that names no file: "${headers[0]}". Make it again.`);
  const above = stated[0]?.endsWith(`/${name}`) ? stated[0].slice(0, -name.length) : "";
  const source = exactPathIn(field("rename from ") ?? "");

  return {
    names: [name, ...others],
    guess,
    renamedFrom: (source.startsWith(above) ? source.slice(above.length) : source) || undefined,
    status: deleted ? "deleted" : added ? "added" : "modified",
    fromGit: has("diff --git ") && !local,
    opaque: isCopy || isBinary,
    regular: !LINK_OR_SUBMODULE.test(mode ?? field("index ")?.split(" ")[1] ?? ""),
  };
}

function namesOf(gitLine: string | undefined, before: string | undefined, after: string | undefined): Names {
  const [old, present] =
    splitNames(gitLine ?? "") ??
    [before, after].map((side) =>
      side === undefined || /^\/dev\/null(\s|$)/.test(side) ? undefined : pathIn(side),
    );
  if (present) return candidates(present, old, gitLine !== undefined);
  return old ? candidates(old, undefined, gitLine !== undefined) : { stated: [] };
}

/** `diff -N` dates a missing file to the epoch. */
function isAbsent(side: string | undefined): boolean {
  return /^\/dev\/null(\s|$)|\t(1970-01-01|1969-12-31) \d\d:\d\d:00(\.0+)? |\s\((nonexistent|revision 0)\)$/.test(
    side ?? "",
  );
}
