import picomatch from "picomatch";

export type Matcher = (path: string) => boolean;

/** A glob matches a path or a folder above it; one without a slash matches at any depth, as in .gitignore. */
export function globMatcher(globs: string[]): Matcher {
  const patterns = globs.flatMap((glob) => {
    const plain = glob.replace(/\\(?![\\()[\]{}!+@?])/g, "/").replace(/^\.\/|\/$/g, "");
    const anywhere = plain.includes("/") ? plain.replace(/^\//, "") : `**/${plain}`;
    return [anywhere, `${anywhere}/**`];
  });
  return picomatch(patterns, { dot: true, nonegate: true });
}

/** Maven's and Gradle's patterns know only `*`, `**` and `?`. */
export function antMatcher(patterns: string[]): Matcher {
  const globs = patterns.map((pattern) =>
    pattern
      .replace(/[\\/]+/g, "/")
      .replace(/^\//, "")
      .replace(/\/$/, "/**")
      .replace(/[()[\]{}!+@]/g, "\\$&"),
  );
  return picomatch(globs, { dot: true });
}
