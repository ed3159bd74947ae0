import type { Edit } from "../change/edits.ts";
import { escapeRegExp } from "../text/words.ts";
import { escapeXml } from "../text/xml.ts";

export interface Reportable {
  path: string;
  /** The edits whose added lines stay reported; the whole file when absent. */
  edits?: Edit[];
}

export interface Checkout {
  root: string;
  /** The working directory within it, which a configuration's `basedir` may cut off. */
  prefix: string;
}

/** Either slash, and the `./` that Checkstyle leaves in a path. */
const SLASH = String.raw`[\\/]+(?:\.[\\/]+)*`;
const LAST_LINE = 2 ** 31 - 1;

const pathPattern = (path: string): string => path.split("/").map(escapeRegExp).join(SLASH);

/** A suppressions file that silences everything but the given files and lines. */
export function suppressionsXml(files: Reportable[], checkout: Checkout, neverSuppressed: string[]): string {
  const paths = files.map(({ path }) => path);
  const names = neverSuppressed.map((name) => escapeRegExp(name.replace(/Check$/, ""))).join("|");
  const checks = names && ` checks="${escapeXml(String.raw`^(?!(?:.*\.)?(?:${names})(?:Check)?$)`)}"`;
  const others = paths.length === 0 ? "." : `^(?!${filesPattern(paths, checkout, [])})`;
  const rules = files.flatMap(({ path, edits }) => {
    if (!edits) return [];
    const namesakes = paths.filter((other) => other.endsWith(path) && other.at(-path.length - 1) === "/");
    const pattern = escapeXml(`^${filesPattern([path], checkout, namesakes)}`);
    return [`  <suppress files="${pattern}"${checks || ' checks="."'} lines="${linesOutside(edits)}"/>`];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN"',
    '  "https://checkstyle.org/dtds/suppressions_1_2.dtd">',
    "<suppressions>",
    `  <suppress files="${escapeXml(others)}" checks="."/>`,
    ...rules,
    "</suppressions>\n",
  ].join("\n");
}

/**
 * Matches these files, and no other, under the checkout's root or relative to it. In a copy of the checkout, such as
 * a container's, the root is unknown and the end of the path decides: to match nothing there would silence all.
 */
function filesPattern(paths: string[], { root, prefix }: Checkout, namesakes: string[]): string {
  const anyOf = (names: string[]) => `(?:${names.map(pathPattern).join("|")})$`;
  const here = pathPattern(root.replaceAll("\\", "/").replace(/\/$/, "")) + SLASH;
  const notNamesake = namesakes.length > 0 ? `(?!.*${SLASH}${anyOf(namesakes)})` : "";
  const elsewhere = String.raw`(?!${here})${notNamesake}(?=[\\/]|[A-Za-z]:).*[\\/]`;
  const fromRoot = `(?:${here}|${elsewhere})?${anyOf(paths)}`;
  const below = paths
    .filter((path) => prefix && path.startsWith(prefix))
    .map((path) => path.slice(prefix.length));
  return below.length > 0 ? `(?:${fromRoot}|${anyOf(below)})` : fromRoot;
}

function linesOutside(edits: Edit[]): string {
  const ranges: string[] = [];
  let next = 0;
  for (const { headStart, added } of edits.filter((edit) => edit.added > 0)) {
    if (headStart > next) ranges.push(`${next}-${headStart - 1}`);
    next = headStart + added;
  }
  return [...ranges, `${next}-${LAST_LINE}`].join(",");
}
