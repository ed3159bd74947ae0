import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Change, isInFocus } from "../../change/change.ts";
import { UserError } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { pathBelow } from "../../system/paths.ts";
import { nearestName } from "../../text/nearest-name.ts";
import { some } from "../../text/words.ts";
import { COMMANDS } from "./commands.ts";
import { SEE_HELP } from "./flags.ts";

/** Narrows a change to the files and folders that were named in the folder `start`, if any were. */
export function focusedOn(names: string[], change: Change, start: string, log: Pick<Host, "info">): Change {
  if (names.length === 0) return change;
  const unchanged: string[] = [];
  const focus = names.map((name) => {
    const file = realPathOf(resolve(start, name));
    const path = pathBelow(change.root, file);
    const isChanged =
      path !== undefined && change.files.some((each) => isInFocus({ focus: [path] }, each.path));
    // An empty variable in a script must not stand for the whole folder.
    if (name === "" || (!isChanged && !existsSync(file)))
      throw new UserError(`There is no file or folder "${name}". ${cureFor(name)}`);
    if (path === undefined)
      throw new UserError(`"${name}" lies outside the repository ${change.root}. Name a path inside it.`);
    if (!isChanged) unchanged.push(name);
    return path;
  });
  if (unchanged.length > 0) log.info(`The change does not touch ${some(unchanged)}.`);
  return { ...change, focus };
}

/** A file of the change need not be on disk: it may be deleted, or in another commit. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}

function cureFor(name: string): string {
  if (/[*?]/.test(name)) return "Give a glob to --include.";
  if (!/^[\w-]+$/.test(name)) return "Check its path.";
  const command = nearestName(name, [...COMMANDS]);
  return command.isClose ? `Did you mean the command \`${command.name}\`?` : SEE_HELP;
}
