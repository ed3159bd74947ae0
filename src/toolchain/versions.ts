import bundled from "../../dist/checkstyle/bundled.json" with { type: "json" };

export const BUNDLED_VERSION: string = bundled.version;
export const OLDEST_VERSION = "8.29";

/** Each step up in the Java that Checkstyle needs, newest first. */
const GENERATIONS = [
  { java: 21, from: "13.0.0", last: BUNDLED_VERSION },
  { java: 17, from: "11.0.0", last: "12.3.1" },
  { java: 11, from: "10.0", last: "10.26.1" },
  { java: 8, from: OLDEST_VERSION, last: "9.3" },
];

export function isVersion(text: string): boolean {
  return /^\d+\.\d+(\.\d+)?$/.test(text);
}

export function isAtLeast(version: string, least: string): boolean {
  const rank = (text: string) => {
    const [major = 0, minor = 0, patch = 0] = text.split(".").map((part) => Number.parseInt(part, 10));
    return major * 1e6 + minor * 1e3 + patch;
  };
  return rank(version) >= rank(least);
}

export function javaNeededBy(version: string): number {
  return GENERATIONS.find(({ from }) => isAtLeast(version, from))?.java ?? 8;
}

export function newestVersionFor(javaMajor: number): string | undefined {
  return GENERATIONS.find(({ java }) => java <= javaMajor)?.last;
}
