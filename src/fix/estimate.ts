import type { Finding } from "../scope/finding.ts";
import { fixerFor } from "./registry.ts";

/** Whether `--fix` would probably mend a finding. It needs neither Checkstyle nor a tree, and proves nothing. */
export function isLikelyFixable({ rule, file, line }: Finding): boolean {
  if (!fixerFor(rule, file.path)) return false;
  return !rule.check.startsWith("Regexp") || /[ \t]$/.test(file.source.line(line));
}
