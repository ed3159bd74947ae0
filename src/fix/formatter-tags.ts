import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "../system/files.ts";
import { decode } from "../text/encoding.ts";
import type { FormatterTags } from "./fixer.ts";
import { foldersAbove } from "./headers.ts";

/** The project's own tags for a file, if its `.editorconfig` names any. */
export async function formatterTagsFor(path: string, root: string): Promise<FormatterTags | undefined> {
  const configs = foldersAbove(path)
    .map((folder) => join(root, folder, ".editorconfig"))
    .filter(isFile)
    // The parser reads only UTF-8.
    .map((name) => ({ name, contents: Buffer.from(decode(readFileSync(name))) }));
  if (!configs.some(({ contents }) => contents.includes("ij_formatter_o"))) return undefined;
  // Few projects have tags of their own, and the parser is slow to load.
  const { tagsIn } = await import("./editorconfig-tags.ts");
  return tagsIn(configs, join(root, path));
}
