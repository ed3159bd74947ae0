import picomatch from "picomatch";

export type PathMatcher = (path: string) => boolean;

/** A backslash that escapes nothing is Windows' separator. */
const BACKSLASH_AS_SEPARATOR = /\\(?![\\()[\]{}!+@?])/g;
const LEADING_DOT_OR_TRAILING_SLASH = /^\.\/|\/$/g;
const SEPARATORS = /[\\/]+/g;
const SPECIAL_ONLY_IN_GLOBS = /[()[\]{}!+@]/g;

/** An empty pattern matches nothing, and picomatch would throw. */
const isNotEmpty = (pattern: string): boolean => pattern !== "";

/** A path or glob that may have been written on Windows. */
export const withSlashes = (glob: string): string => glob.replace(BACKSLASH_AS_SEPARATOR, "/");

/** A glob matches a path or a folder above it; one without a slash matches at any depth, as in .gitignore. */
export function globMatcher(globs: string[]): PathMatcher {
  const patterns = globs.flatMap((glob) => {
    const plain = withSlashes(glob).replace(LEADING_DOT_OR_TRAILING_SLASH, "");
    const anywhere = plain.includes("/") ? plain.replace(/^\//, "") : `**/${plain}`;
    return [anywhere, `${anywhere}/**`];
  });
  return picomatch(patterns.filter(isNotEmpty), { dot: true, nonegate: true });
}

/** Maven's and Gradle's patterns know only `*`, `**` and `?`. */
export function antMatcher(patterns: string[]): PathMatcher {
  const globs = patterns.map((pattern) =>
    pattern
      .replace(SEPARATORS, "/")
      .replace(/\/$/, "/**")
      .replace(/^\//, "")
      .replace(SPECIAL_ONLY_IN_GLOBS, "\\$&"),
  );
  return picomatch(globs.filter(isNotEmpty), { dot: true });
}
