import type { ViolationKind } from "./violation.ts";

/** A standard check's page in Checkstyle's manual. */
export function docsLink({
  className,
  check,
}: Pick<ViolationKind, "className" | "check">): string | undefined {
  const match = /^com\.puppycrawl\.tools\.checkstyle\.checks\.(?:([a-z]+)\.)?\w+$/.exec(className);
  if (!match) return undefined;
  const section = match[1] === undefined || match[1] === "indentation" ? "misc" : match[1];
  return `https://checkstyle.org/checks/${section}/${check.toLowerCase()}.html`;
}
