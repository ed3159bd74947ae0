import { type Edit, headSpanOf } from "../../change/edits.ts";
import type { LineFilter } from "../../checkstyle/protocol.ts";
import type { Policy } from "./policy.ts";

/** The filter that Checkstyle runs with. Strategies that go by more than lines need the old violations too. */
export function lineFilterFor(
  edits: Edit[],
  policies: Policy[],
  keptChecks: string[],
): LineFilter | undefined {
  if (!policies.every(({ strategy }) => strategy === "newline" || strategy === "patchedline"))
    return undefined;
  const keepsReplaced = policies.some(({ strategy }) => strategy === "patchedline");
  return {
    lines: edits
      .filter(({ added, removed }) => added > 0 && (keepsReplaced || removed === 0))
      .map(headSpanOf),
    checks: [...keptChecks, ...policies.flatMap(({ neverSuppressedChecks }) => neverSuppressedChecks)],
  };
}
