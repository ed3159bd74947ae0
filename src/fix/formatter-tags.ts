import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "../system/files.ts";
import type { FormatterTags } from "./fixer.ts";
import { foldersAbove } from "./headers.ts";
import { javaPattern, quoted } from "./java/patterns.ts";

/** The tags that `.editorconfig` names for a file: https://www.jetbrains.com/help/idea/editorconfig.html */
export async function formatterTagsFor(path: string, root: string): Promise<FormatterTags | undefined> {
  const namesTags = (file: string) => isFile(file) && readFileSync(file).includes("ij_formatter_o");
  if (!foldersAbove(path).some((folder) => namesTags(join(root, folder, ".editorconfig")))) return undefined;
  // Few projects have tags of their own, and the parser is slow to load.
  const { default: editorconfig } = await import("editorconfig");
  const settings = editorconfig.parseSync(join(root, path), { root });
  const [off, on] = ["off", "on"].map((position) => {
    const tag = `${settings[`ij_formatter_${position}_tag`] || `@formatter:${position}`}`;
    return javaPattern(settings.ij_formatter_tags_accept_regexp === true ? tag : quoted(tag), "gi");
  });
  return off && on && settings.ij_formatter_tags_enabled !== false ? { off, on } : undefined;
}
