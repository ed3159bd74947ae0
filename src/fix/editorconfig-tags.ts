import { type ECFile, parseFromFilesSync } from "editorconfig";
import type { FormatterTags } from "./fixer.ts";
import { javaPattern, quoted } from "./java/patterns.ts";

/** The formatter tags for an absolute path: https://www.jetbrains.com/help/idea/editorconfig.html */
export function tagsIn(nearestFirst: ECFile[], path: string): FormatterTags | undefined {
  const settings = parseFromFilesSync(path, nearestFirst);
  const [off, on] = ["off", "on"].map((position) => {
    const tag = `${settings[`ij_formatter_${position}_tag`] || `@formatter:${position}`}`;
    return javaPattern(settings.ij_formatter_tags_accept_regexp === true ? tag : quoted(tag), "gi");
  });
  return off && on && settings.ij_formatter_tags_enabled !== false ? { off, on } : undefined;
}
