import { dirname, join, posix } from "node:path";
import { type ECFile, parseBuffer, parseFromFilesSync, type Visited } from "editorconfig";
import { portablePath } from "../../../system/files.ts";
import { memoized } from "../../../system/memoized.ts";
import { foldersUp } from "../../../system/paths.ts";
import { decode } from "../../../text/encoding.ts";
import { readIfPossible, type Statement } from "./statement.ts";

const booleanOf = (value: unknown): boolean | undefined => (typeof value === "boolean" ? value : undefined);

/** What the `.editorconfig` files above a source file say about it. */
export function editorConfigReader(
  root: string,
  warn: (message: string) => void,
): (path: string) => Statement[] {
  const configIn = memoized((folder): ECFile[] => {
    const file = posix.join(portablePath(root, folder), ".editorconfig");
    const inUtf8 = (bytes: Buffer) => {
      // The library reads only UTF-8. A file that it still cannot parse must fail here, where that is caught.
      const contents = Buffer.from(decode(bytes));
      parseBuffer(contents);
      return [{ name: join(root, file), contents }];
    };
    return readIfPossible(root, file, inUtf8, warn);
  });
  const cache = new Map();
  return (path) => {
    const configs = foldersUp(dirname(join(root, path)), root).flatMap(configIn);
    const files: Visited[] = [];
    const properties = parseFromFilesSync(join(root, path), configs, { cache, files });
    const nearest = files.at(-1);
    if (!nearest) return [];
    const { indent_style, indent_size, tab_width } = properties;
    const usesTabs = indent_style === "tab" || indent_style === "space" ? indent_style === "tab" : undefined;
    return [
      {
        file: portablePath(root, nearest.fileName),
        usesTabs,
        step: usesTabs ? (tab_width ?? indent_size) : indent_size,
        lineLimit: properties.max_line_length,
        trimsLines: booleanOf(properties.trim_trailing_whitespace),
        endsWithBreak: booleanOf(properties.insert_final_newline),
      },
    ];
  };
}
