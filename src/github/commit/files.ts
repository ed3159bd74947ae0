import { AttributeFiles } from "../../change/attributes/attribute-files.ts";
import { type Conversion, checkedOut, conversionOf } from "../../change/attributes/conversion.ts";
import { defaultSettings } from "../../change/attributes/settings.ts";
import { type Change, folderOf } from "../../change/change.ts";
import { objectFormatOf } from "../../change/git/blob-id.ts";
import { unique } from "../../system/collections.ts";
import type { GitHub } from "../api/client.ts";
import { listFolders } from "../change/folders.ts";
import { storedForm } from "./stored-form.ts";

/** How a fixed file would be stored, or why it cannot be committed. */
export type Committable = { toStored(fixed: Buffer): Buffer } | { refusal: string };

/** Looks at these changed files of the head commit. `stored` is the change as git stores it. */
export async function committableFiles(
  paths: string[],
  stored: Change,
  head: string,
  github: GitHub,
): Promise<Map<string, Committable>> {
  const settings = defaultSettings(objectFormatOf(head));
  const [contents, attributesOf, folders] = await Promise.all([
    stored.readHead(paths),
    new AttributeFiles(stored, settings).covering(paths),
    listFolders(github, head, unique(paths.map(folderOf))),
  ]);
  const entries = new Map(folders.flatMap((folder) => folder.entries).map((entry) => [entry.path, entry]));
  return new Map(
    paths.map((path, i) => {
      const conversion = conversionOf(attributesOf(path, "head"), settings);
      return [path, committable(contents[i], conversion, entries.get(path)?.isExecutable)];
    }),
  );
}

function committable(
  stored: Buffer | undefined,
  conversion: Conversion,
  isExecutable: boolean | undefined,
): Committable {
  if (!stored || isExecutable === undefined) return { refusal: "GitHub did not describe it" };
  if (isExecutable) return { refusal: "it is executable, and GitHub's API cannot set a file's mode" };
  if (conversion.filter) return { refusal: `git stores it through the filter "${conversion.filter}"` };
  const toStored = (fixed: Buffer) => storedForm(fixed, conversion, stored);
  if (toStored(checkedOut(stored, conversion, "$Id$")).equals(stored)) return { toStored };
  return { refusal: "it is not stored as .gitattributes asks, so a commit would change other lines too" };
}
