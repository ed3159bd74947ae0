import { loadFiles } from "../../src/change/load.ts";
import { parseArguments } from "../../src/fronts/cli/arguments.ts";
import { changeFor } from "../../src/fronts/cli/change-source.ts";
import type { Folder } from "./repository.ts";

/** The files that the command line would check with these flags, without starting Checkstyle. */
export async function loadChange(folder: Folder, ...flags: string[]) {
  const change = await changeFor(parseArguments(flags), folder.path, { info() {}, warn() {} });
  return loadFiles(change, change.files);
}
