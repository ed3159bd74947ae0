import { digest, type Identity } from "../../../report/identity.ts";

/**
 * The hidden first line of a review comment. Markers stay on GitHub for good, so every later release must read
 * version 1: `<!-- diff-checkstyle:v1 name=HASH findings=ABOUT.TEXT,ABOUT.TEXT -->`. A reader ignores fields that it
 * does not know.
 */
const MARKER = /^<!-- diff-checkstyle:v1 (?<content>[\w=., -]*?) -->/;
/** Keeps the marker well within a comment's size. */
const MAX_IDENTITIES = 1000;

export function markerFor(name: string, identities: Identity[]): string {
  const findings = identities.slice(0, MAX_IDENTITIES).map(({ about, text }) => `${about}.${text}`);
  return `<!-- diff-checkstyle:v1 name=${digest(name)} findings=${findings.join(",")} -->`;
}

/** The findings of a comment that was posted under this name. Only a marker at the very start counts: quotes do not. */
export function readMarker(body: string, name: string): Identity[] | undefined {
  const content = MARKER.exec(body)?.groups?.content ?? "";
  const fields = new Map(content.split(" ").map((field) => field.split("=") as [string, string]));
  if (fields.get("name") !== digest(name)) return undefined;
  return (fields.get("findings") ?? "").split(",").map((finding) => {
    const [about = "", text = ""] = finding.split(".");
    return { about, text };
  });
}
