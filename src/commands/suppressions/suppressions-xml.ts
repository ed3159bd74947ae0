import { suppressionsFileWith } from "../../config/generated-suppressions.ts";
import { unique } from "../../system/collections.ts";
import type { Span } from "../../text/source.ts";
import { escapeRegExp } from "../../text/words.ts";
import { escapeXml } from "../../text/xml.ts";

export interface Reportable {
  path: string;
  /** The lines that stay reported, in order; the whole file when absent. */
  lines?: Span[];
  /** Checks that stay reported on any line. */
  checks?: string[];
  /** What is silenced even on those lines. */
  silenced?: { line: number; className: string; message?: string }[];
}

export interface ProjectPaths {
  root: string;
  /** The working directory within it, which a configuration's `basedir` may cut off. */
  prefix: string;
}

/** Either slash, and the `./` that Checkstyle leaves in a path. */
const SLASH = String.raw`[\\/]+(?:\.[\\/]+)*`;
const ANY_ABSOLUTE_FOLDER = String.raw`(?=[\\/]|[A-Za-z]:).*[\\/]`;
const CONTROL_CHARACTER = /\p{Cc}/gu;
const LAST_LINE = 2 ** 31 - 1;

const pathPattern = (path: string): string => path.split("/").map(escapeRegExp).join(SLASH);

/** A suppressions file that silences everything but the given files and lines. */
export function suppressionsXml(
  files: Reportable[],
  checkout: ProjectPaths,
  neverSuppressed: string[],
): string {
  const paths = unique(files.map(({ path }) => path));
  const others = paths.length === 0 ? "." : `^(?!${filesPattern(paths, checkout, [])})`;
  const rules = files.flatMap((file) => rulesWithin(file, paths, checkout, neverSuppressed));
  return suppressionsFileWith([suppress({ files: others, checks: "." }), ...rules]);
}

/** What is silenced inside one file. `paths` are all the files that stay reported. */
function rulesWithin(
  { path, lines, checks = [], silenced = [] }: Reportable,
  paths: string[],
  checkout: ProjectPaths,
  neverSuppressed: string[],
): string[] {
  if (!lines) return [];
  const namesakes = paths.filter((other) => other.endsWith(`/${path}`));
  const files = `^${filesPattern([path], checkout, namesakes)}`;
  const onOtherLines = suppress({
    files,
    checks: checksOtherThan([...neverSuppressed, ...checks]),
    lines: linesOutside(lines),
  });
  const oneByOne = silenced.map(({ line, className, message }) =>
    suppress({
      files,
      checks: exactly(className),
      message: message ? exactly(message) : undefined,
      lines: `${line}`,
    }),
  );
  return unique([onOtherLines, ...oneByOne]);
}

function suppress(attributes: Record<string, string | undefined>): string {
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value ? `${name}="${escapeXml(value)}"` : [],
  );
  return `  <suppress ${written.join(" ")}/>`;
}

function checksOtherThan(checks: string[]): string {
  const names = checks.map((name) => escapeRegExp(name.replace(/Check$/, ""))).join("|");
  return names ? String.raw`^(?!(?:.*\.)?(?:${names})(?:Check)?$)` : ".";
}

/** A pattern for just this text. XML would refuse a control character or read it as a space, so those are escaped. */
function exactly(text: string): string {
  const code = (control: string) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `^${escapeRegExp(text).replace(CONTROL_CHARACTER, code)}$`;
}

/**
 * Matches these files, and no other, under the checkout's root or relative to it. In a copy of the checkout, such as
 * a container's, the root differs. There the end of the path decides, or else every file would be silenced.
 * `namesakes` are longer paths that end the same, and must not match.
 */
function filesPattern(paths: string[], { root, prefix }: ProjectPaths, namesakes: string[]): string {
  const anyOf = (names: string[]) => `(?:${names.map(pathPattern).join("|")})$`;
  const here = pathPattern(root.replaceAll("\\", "/").replace(/\/$/, "")) + SLASH;
  const notNamesake = namesakes.length > 0 ? `(?!.*${SLASH}${anyOf(namesakes)})` : "";
  const elsewhere = `(?!${here})${notNamesake}${ANY_ABSOLUTE_FOLDER}`;
  const fromRoot = `(?:${here}|${elsewhere})?${anyOf(paths)}`;
  const below = paths
    .filter((path) => prefix && path.startsWith(prefix))
    .map((path) => path.slice(prefix.length));
  return below.length > 0 ? `(?:${fromRoot}|${anyOf(below)})` : fromRoot;
}

function linesOutside(spans: Span[]): string {
  const ranges: string[] = [];
  let next = 0;
  for (const { first, last } of spans) {
    if (first > next) ranges.push(`${next}-${first - 1}`);
    next = last + 1;
  }
  return [...ranges, `${next}-${LAST_LINE}`].join(",");
}
