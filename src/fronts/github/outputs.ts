import { join } from "node:path";
import type { OUTPUTS } from "../../options/action-options.ts";
import { FORMATS } from "../../report/formats.ts";
import { writePieces } from "../../system/output.ts";
import { countOf, type Result } from "../../workspace/result.ts";
import type { Runner } from "./runner.ts";

/** Writes the report files, and returns the step's outputs. */
export function outputsOf(result: Result, runner: Runner): Record<keyof typeof OUTPUTS, string | number> {
  const folder = runner.makeReportFolder();
  const report = (format: "json" | "xml" | "sarif") => {
    const path = join(folder, `checkstyle.${format}`);
    writePieces(path, FORMATS[format](result));
    return path;
  };
  return {
    violations: result.findings.length,
    errors: countOf(result.findings, "error"),
    warnings: countOf(result.findings, "warning"),
    conclusion: result.conclusion,
    "json-file": report("json"),
    "xml-file": report("xml"),
    "sarif-file": report("sarif"),
  };
}
