/** What a checkout's `.git` tells without git, which an image may lack. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const SYMBOLIC_REF = /^ref: (?<name>.+)/;
const LEADING_HASH = /^[\da-f]{40,64}\b/;
/** A line such as `url = git@github.com:owner/name.git`. */
const REMOTE_URL = /^\s*url\s*=.*[/:](?<repository>[^/:\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm;

export const isCheckout = (folder: string): boolean => existsSync(join(folder, ".git"));

function read(checkout: string, name: string): string {
  try {
    return readFileSync(join(checkout, ".git", name), "utf8");
  } catch {
    return "";
  }
}

export function headOf(checkout: string): string | undefined {
  const head = read(checkout, "HEAD");
  const ref = SYMBOLIC_REF.exec(head)?.groups?.name;
  return LEADING_HASH.exec(ref ? readRef(checkout, ref) : head)?.[0];
}

/** A text that starts with the ref's hash: its own file, or else its line among the packed refs. */
function readRef(checkout: string, ref: string): string {
  const loose = read(checkout, ref);
  if (loose) return loose;
  const packed = read(checkout, "packed-refs").split("\n");
  return packed.find((line) => line.endsWith(` ${ref}`)) ?? "";
}

/** The repositories that its remotes name, as `owner/name` in lower case. */
export function remotesOf(checkout: string): string[] {
  const urls = read(checkout, "config").matchAll(REMOTE_URL);
  return Array.from(urls, ({ groups }) => groups?.repository?.toLowerCase() ?? "");
}
