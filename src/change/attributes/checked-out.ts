import { isBinary } from "../../text/encoding.ts";
import {
  type Change,
  type ChangedFile,
  isJavaOrProperties,
  NOT_A_FILE,
  type Reading,
  type Versions,
} from "../change.ts";
import { blobIdOf } from "../git/blob-id.ts";
import { reverseHunks } from "../hunks.ts";
import { AttributeFiles } from "./attribute-files.ts";
import {
  type Conversion,
  checkedOut,
  conversionOf,
  inUtf8,
  isKnownCharset,
  keywordIn,
  withLineEndsOf,
  withStatedLineEnds,
} from "./conversion.ts";
import type { ConversionSettings } from "./settings.ts";

const LFS_POINTER = /^version https:\/\/git-lfs\./;

/** The conversion that applies to each side of one file. */
interface Conversions {
  head: Conversion;
  base: Conversion;
}

/** The same change with its files as a checkout of each side would hold them. Its base is as git stores it. */
export function asCheckedOut(
  change: Change,
  settings: ConversionSettings,
  headIs: "stored" | "on disk",
): Change {
  const attributeFiles = new AttributeFiles(change, settings);
  const convert = headIs === "on disk" ? convertBesideDisk : convertStored;
  const likeHead = async (paths: string[], reading: Promise<(Buffer | undefined)[]>) => {
    const [contents, attributesOf] = await Promise.all([reading, attributeFiles.covering(paths)]);
    return Promise.all(
      paths.map((path, i) => {
        const stored = contents[i];
        return stored && checkOut(path, stored, conversionOf(attributesOf(path, "head"), settings), settings);
      }),
    );
  };
  const { target } = change;
  return {
    ...change,
    async read(files) {
      const [readings, attributesOf] = await Promise.all([
        change.read(files),
        attributeFiles.covering(files.flatMap(({ path, basePath = path }) => [path, basePath])),
      ]);
      return Promise.all(
        files.map((file, i) => {
          const reading = readings[i] ?? NOT_A_FILE;
          if (reading === NOT_A_FILE || "problem" in reading) return reading;
          const conversions = {
            head: conversionOf(attributesOf(file.path, "head"), settings),
            base: conversionOf(attributesOf(file.basePath ?? file.path, "base"), settings),
          };
          return convert(file, reading, conversions, settings);
        }),
      );
    },
    readHead: (paths) =>
      headIs === "on disk" ? change.readHead(paths) : likeHead(paths, change.readHead(paths)),
    target: target && { ...target, read: (paths) => likeHead(paths, target.read(paths)) },
  };
}

/** For a file whose head is as git stores it. */
async function convertStored(
  file: ChangedFile,
  versions: Versions,
  conversions: Conversions,
  settings: ConversionSettings,
): Promise<Reading> {
  if (!versions.head) return withBaseCheckedOut(file, versions, conversions, settings);
  const head = await checkOut(file.path, versions.head, conversions.head, settings);
  const problem = problemWith(file.path, head, conversions.head, settings);
  return problem ? { problem } : withBaseCheckedOut(file, { ...versions, head }, conversions, settings);
}

/** For a file whose head is checked out already. */
function convertBesideDisk(
  file: ChangedFile,
  versions: Versions,
  conversions: Conversions,
  settings: ConversionSettings,
): Promise<Reading> {
  const { head: onDisk, hunks } = versions;
  if (!onDisk) return withBaseCheckedOut(file, versions, conversions, settings);
  // A patch from git is in UTF-8, whatever the file on disk is in.
  const isPatchInOtherCharset = hunks && file.basePath && conversions.base.charset;
  const reversed = isPatchInOtherCharset ? reverseHunks(inUtf8(onDisk, conversions.base), hunks) : undefined;
  const base = reversed ?? versions.base;
  const head = withStatedLineEnds(onDisk, base, conversions.head);
  const likeDisk = { ...conversions, base: withLineEndsOf(onDisk, conversions.base) };
  return withBaseCheckedOut(file, { head, base, hunks }, likeDisk, settings);
}

async function withBaseCheckedOut(
  { path, basePath = path }: ChangedFile,
  { head, base, hunks }: Versions,
  conversions: Conversions,
  settings: ConversionSettings,
): Promise<Versions> {
  // The base gets the head's `$Id$`, so that its line is not taken for an edit.
  const keyword = head && conversions.base.expandsId ? keywordIn(head) : undefined;
  // Hunks describe the stored bytes, which a filter may turn into anything.
  const isFiltered = [conversions.head, conversions.base].some(({ filter = "" }) =>
    settings.filters.has(filter),
  );
  return {
    head,
    base: base ? await checkOut(basePath, base, conversions.base, settings, keyword) : undefined,
    hunks: isFiltered ? undefined : hunks,
  };
}

async function checkOut(
  path: string,
  stored: Buffer,
  conversion: Conversion,
  settings: ConversionSettings,
  keyword?: string,
): Promise<Buffer> {
  const runFilter = settings.filters.get(conversion.filter ?? "");
  if (runFilter) return runFilter(path, stored);
  const id = conversion.expandsId ? blobIdOf(stored, settings.objectFormat) : "";
  return checkedOut(stored, conversion, keyword ?? `$Id: ${id} $`);
}

/** Without its filter, an encrypted source or a pointer of Git LFS would pass unchecked, as a binary or a template. */
function problemWith(
  path: string,
  bytes: Buffer,
  conversion: Conversion,
  settings: ConversionSettings,
): string | undefined {
  const { charset, filter } = conversion;
  if (settings.filters.has(filter ?? "")) return undefined;
  if (charset && !isKnownCharset(charset))
    return `its working-tree-encoding "${charset}" is not supported; use a standard name in .gitattributes`;
  if (!filter || !isJavaOrProperties(path)) return undefined;
  if (isBinary(bytes) || LFS_POINTER.test(bytes.toString("latin1", 0, 50)))
    return `only git's filter "${filter}" can read it, and that is not run here; leave it out with \`exclude\``;
  return undefined;
}
