import type { Candidate, ModuleProperties } from "./candidate.ts";

const METHODS = ["METHOD_DEF", "CTOR_DEF"];

/** The limit is the lowest of some round numbers that all but the largest few places keep to. */
function limit(
  check: string,
  says: string,
  places: Candidate["places"],
  limits: number[],
  extra: ModuleProperties = {},
): Candidate {
  return {
    check,
    places,
    bar: { places: 0.995, files: 0.99 },
    settings: limits.map((max) => ({ says: says.replace("N", String(max)), properties: { max, ...extra } })),
  };
}

export const SIZES: Candidate[] = [
  limit("FileLength", "A file has at most N lines", "file", [2000, 3000]),
  limit("MethodLength", "A method has at most N lines", METHODS, [80, 100, 150, 200, 300]),
  limit("ParameterNumber", "A method has at most N parameters", METHODS, [7, 8, 10, 12], {
    ignoreOverriddenMethods: true,
  }),
  limit("CyclomaticComplexity", "A method has at most N paths", METHODS, [15, 20, 25, 30, 40, 50], {
    switchBlockAsSingleDecisionPoint: true,
  }),
];
