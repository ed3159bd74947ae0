import { isBinary } from "../../text/encoding.ts";
import { type Change, type ChangedFile, NOT_A_FILE, type Reading, type Versions } from "../change.ts";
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

/** The same change with its files as a checkout of each side would hold them. Its base is as git stores it. */
export function asCheckedOut(
  change: Change,
  settings: ConversionSettings,
  headIs: "stored" | "on disk",
): Change {
  const attributeFiles = new AttributeFiles(change, settings);
  const convert = async (path: string, stored: Buffer, conversion: Conversion, keyword?: string) => {
    const filter = settings.filters.get(conversion.filter ?? "");
    if (filter) return filter(path, stored);
    const id = conversion.expandsId ? blobIdOf(stored, settings.objectFormat) : "";
    return checkedOut(stored, conversion, keyword ?? `$Id: ${id} $`);
  };

  const convertSides = async (
    { path, basePath }: ChangedFile,
    versions: Versions,
    conversions: { head: Conversion; base: Conversion },
  ): Promise<Reading> => {
    let { head, base } = versions;
    let ofBase = conversions.base;
    if (head && headIs === "on disk") {
      // A patch from git is in UTF-8, whatever the file on disk is in.
      if (versions.hunks && basePath && ofBase.charset)
        base = reverseHunks(inUtf8(head, ofBase), versions.hunks) ?? base;
      ofBase = withLineEndsOf(head, ofBase);
      head = withStatedLineEnds(head, base, conversions.head);
    } else if (head) {
      head = await convert(path, head, conversions.head);
      const problem = problemWith(path, head, conversions.head, settings);
      if (problem) return { problem };
    }
    // The base borrows the head's `$Id$`, which is no edit.
    base &&= await convert(
      basePath ?? path,
      base,
      ofBase,
      head && ofBase.expandsId ? keywordIn(head) : undefined,
    );
    const isFiltered = [conversions.head, ofBase].some(({ filter = "" }) => settings.filters.has(filter));
    return { head, base, hunks: isFiltered ? undefined : versions.hunks };
  };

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
          return convertSides(file, reading, {
            head: conversionOf(attributesOf(file.path, "head"), settings),
            base: conversionOf(attributesOf(file.basePath ?? file.path, "base"), settings),
          });
        }),
      );
    },
    async readHead(paths) {
      if (headIs === "on disk") return change.readHead(paths);
      const [contents, attributesOf] = await Promise.all([
        change.readHead(paths),
        attributeFiles.covering(paths),
      ]);
      return Promise.all(
        paths.map(
          (path, i) =>
            contents[i] && convert(path, contents[i], conversionOf(attributesOf(path, "head"), settings)),
        ),
      );
    },
  };
}

/** An encrypted source would be skipped as binary, and a pointer to one is no Java on either side. */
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
  const isSource = /\.(java|properties)$/.test(path);
  return filter && isSource && (isBinary(bytes) || LFS_POINTER.test(bytes.toString("latin1", 0, 50)))
    ? `only git's filter "${filter}" can read it, and that is not run here; leave it out with \`exclude\``
    : undefined;
}
