import { unique } from "../../system/collections.ts";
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
const NAME_AND_STATUS = /^(.*?)(?: \((added|deleted)\))?$/;
const NO_FILE = /^\/dev\/null(\s|$)/;
/** How `diff -N` marks a missing file. */
const DATED_TO_EPOCH = /\t(1970-01-01|1969-12-31) \d\d:\d\d:00(\.0+)? /;
/** How Subversion does. */
const NO_REVISION = /\s\((nonexistent|revision 0)\)$/;

/** parse-diff garbles quoted, renamed and unprefixed paths, so headers are read here. */
export function readHeaders(headers: string[]): FileHeader {
  const field = (prefix: string) => headers.find((header) => header.startsWith(prefix))?.slice(prefix.length);
  const has = (prefix: string) => field(prefix) !== undefined;
  const binaryLine = /^(.*) and (.*) differ$/.exec(field("Binary files ") ?? "");
  const mercurialName = /^(.*) has changed$/.exec(field("Binary file ") ?? "")?.[1];
  const before = field("--- ") ?? binaryLine?.[1] ?? mercurialName;
  const after = field("+++ ") ?? binaryLine?.[2] ?? mercurialName;
  const [, indexName, indexStatus] = NAME_AND_STATUS.exec(field("Index: ") ?? "") ?? [];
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

/** In a patch that was edited by hand, git's first line and the `+++` line may disagree. Either may be right. */
function namesOf(gitLine: string | undefined, before: string | undefined, after: string | undefined): Names {
  const fromGit = gitLine !== undefined;
  const pathOf = (side: string | undefined) =>
    side === undefined || NO_FILE.test(side) ? undefined : pathIn(side);
  const old = pathOf(before);
  const present = pathOf(after);
  const name = present || old;
  const ofSides = name ? candidates(name, present ? old : undefined, fromGit) : { stated: [] };
  const halves = splitNames(gitLine ?? "");
  if (!halves) return ofSides;
  const ofGitLine = candidates(halves[1], halves[0], fromGit).stated;
  const agree = name === undefined || halves.includes(name);
  return { stated: agree ? ofGitLine : unique([...ofGitLine, ...ofSides.stated]) };
}

function isAbsent(side: string | undefined): boolean {
  return [NO_FILE, DATED_TO_EPOCH, NO_REVISION].some((mark) => mark.test(side ?? ""));
}
