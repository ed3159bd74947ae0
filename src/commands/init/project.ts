/** Reads the project that `init` learns from: its files, and which of them changed lately. */

import { join } from "node:path";
import { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { readFromDisk } from "../../change/disk.ts";
import { Git } from "../../change/git/git.ts";
import { commitOf } from "../../change/git/revisions.ts";
import type { Settings } from "../../options/options.ts";
import { selectFiles } from "../../rules/selection.ts";
import { chunks, unique } from "../../system/collections.ts";
import { isFile } from "../../system/files.ts";
import { decode } from "../../text/encoding.ts";
import { type Exemption, exemptionsOf, isExempt, originOf, ownPackageOf } from "./exemptions.ts";
import { inOrderOfPreference, type SourceFile, takeSample } from "./sample.ts";

export interface Project {
  /** The repository's root, or without git the working directory. */
  root: string;
  /** Absent without git, or before the first commit. */
  history: Git | undefined;
  /** Every file that is not exempt, by its path from the root. */
  paths: string[];
  /** The Java files that the options allow. */
  sources: string[];
  exemptions: Exemption[];
  /** The sources that are not exempt. */
  own: string[];
  /** The package that most of them are in, such as `com.example`. */
  ownPackage: string | undefined;
  sample: SourceFile[];
}

const RECENT_COMMITS = 1000;
const DECLARES_NO_TYPE = /(^|\/)package-info\.java$/;

export async function readProject(settings: Settings, workingDirectory: string): Promise<Project> {
  const git = await Git.around(workingDirectory);
  const root = git?.folder ?? workingDirectory;
  const history = git && (await commitOf(git, "HEAD")) ? git : undefined;
  const paths = await listFiles(root, history);
  const { allows } = selectFiles([], settings, { root, workingDirectory });
  const sources = paths.filter((path) => path.endsWith(".java") && allows(path));
  const read = (path: string) => {
    const content = readFromDisk(root, path);
    return Buffer.isBuffer(content) ? content : undefined;
  };
  const [generated, vendored] = await Promise.all(
    ["linguist-generated", "linguist-vendored"].map(
      (attribute) => git && withAttribute(git, attribute, sources),
    ),
  );
  const origins = sources.map((path) => {
    const origin = originOf(path, decode(read(path) ?? Buffer.alloc(0)));
    return {
      ...origin,
      isGenerated: origin.isGenerated || !!generated?.has(path),
      isVendored: !!vendored?.has(path),
    };
  });
  const exemptions = exemptionsOf(origins);
  const ownOrigins = origins.filter(({ path }) => !isExempt(path, exemptions));
  const own = ownOrigins.map(({ path }) => path);
  const ages = history ? await agesIn(history) : new Map<string, number>();
  const withTypes = own.filter((path) => !DECLARES_NO_TYPE.test(path));
  return {
    root,
    history,
    paths: paths.filter((path) => !isExempt(path, exemptions)),
    sources,
    exemptions,
    own,
    ownPackage: ownPackageOf(ownOrigins),
    sample: takeSample(inOrderOfPreference(withTypes, ages), read),
  };
}

/** Untracked files would make the result differ from one clone to the next, so they count only if no source is tracked. */
async function listFiles(root: string, history: Git | undefined): Promise<string[]> {
  const tracked = history ? unique(await history.records(["ls-files", "-z"])) : [];
  if (tracked.some((path) => path.endsWith(".java"))) return tracked;
  return (await (await RepositoryFiles.open(root)).files()).filter((path) => isFile(join(root, path)));
}

async function withAttribute(git: Git, attribute: string, paths: string[]): Promise<Set<string>> {
  const args = ["check-attr", "-z", "--stdin", attribute];
  const answer = await git.bytes(args, paths.map((path) => `${path}\0`).join(""));
  // Each record is a path, an attribute and its value.
  const records = chunks(answer.toString().split("\0"), 3);
  return new Set(
    records.flatMap(([path = "", , value]) => (value === "set" || value === "true" ? [path] : [])),
  );
}

/** For each Java file that changed lately, how many others changed after it. */
async function agesIn(git: Git): Promise<Map<string, number>> {
  const args = ["log", `--max-count=${RECENT_COMMITS}`, "--no-merges", "--no-renames", "--no-show-signature"];
  const changed = await git.records([...args, "--format=", "--name-only", "-z", "HEAD", "--", "*.java"]);
  return new Map(unique(changed).map((path, age) => [path, age]));
}
