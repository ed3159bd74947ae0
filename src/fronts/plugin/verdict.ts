/** Puts a result, or a failure, as a build shows it. */

import { join } from "node:path";
import { failsRun } from "../../checkstyle/violation.ts";
import { textReport } from "../../report/text.ts";
import { xmlReport } from "../../report/xml.ts";
import { UserError } from "../../system/errors.ts";
import type { RunningBuild } from "../../system/host.ts";
import { memoized } from "../../system/memoized.ts";
import { pathBelow } from "../../system/paths.ts";
import { count, printable } from "../../text/words.ts";
import { countedFindings, type Result } from "../../workspace/result.ts";
import type { Message } from "./channel.ts";

export interface Module {
  /** How the plugin knows it. */
  id: string;
  name: string;
  folder: string;
}

type Tool = RunningBuild["tool"];

/** What stands for the command line's flags. */
const SPELLINGS = {
  Maven: { fix: "`mvn diff-checkstyle:fix`", base: "-Ddiff-checkstyle.base", skip: "-Ddiff-checkstyle.skip" },
  Gradle: { fix: "`gradle diffCheckstyleFix`", base: "-PdiffCheckstyle.base", skip: "-x :diffCheckstyle" },
};

/** A file belongs to the nearest module around it, and else to the first. */
export function verdictOf(result: Result, root: string, modules: Module[], tool: Tool): Message[] {
  const deepestFirst = modules.toSorted((a, b) => b.folder.length - a.folder.length);
  const moduleOf = memoized(
    (path: string) => deepestFirst.find(({ folder }) => pathBelow(folder, join(root, path))) ?? modules[0],
  );
  const shares = modules.map((module) => ({
    ...module,
    share: shareOf(result, (path) => moduleOf(path) === module),
  }));
  const failing = shares.filter(({ share }) => faultsIn(share) !== "");
  const places = failing.map(({ name, share }) => `${printable(name)} (${faultsIn(share)})`);

  const report = [...textReport(result, { fixWith: SPELLINGS[tool].fix })].join("");
  return [
    ["report", ...report.trimEnd().split("\n")],
    ...shares.map(({ id, share }): Message => ["xml", id, [...xmlReport(share)].join("")]),
    result.conclusion === "success"
      ? ["passed"]
      : ["failed", `The change fails Checkstyle in ${places.join(", ")}.`, ...failing.map(({ id }) => id)],
  ];
}

function shareOf(result: Result, isOwn: (path: string) => boolean): Result {
  const own = (findings: Result["findings"]) => findings.filter(({ file }) => isOwn(file.path));
  return {
    ...result,
    findings: own(result.findings),
    worsened: own(result.worsened),
    uncovered: own(result.uncovered),
    silenced: own(result.silenced),
    unchecked: result.unchecked.filter(({ path }) => isOwn(path)),
  };
}

/** Empty if nothing in it fails. */
function faultsIn(result: Result): string {
  const counted = [
    ...countedFindings(result),
    ...(result.uncoveredFails ? result.uncovered : []),
    ...(result.silencedFails ? result.silenced : []),
  ];
  const amounts = { violation: counted.filter(failsRun).length, "unchecked file": result.unchecked.length };
  return Object.entries(amounts)
    .flatMap(([noun, amount]) => (amount > 0 ? count(amount, noun) : []))
    .join(" and ");
}

/** A job that only builds may well have a clone with no history, so skipping is a cure too. */
export function failureOf(message: string, error: unknown, tool: Tool): string {
  if (!(error instanceof UserError) || error.code !== "no-base") return message;
  const { base, skip } = SPELLINGS[tool];
  const respelt = message.replaceAll("`--base ", `\`${base}=`).replaceAll("--base", base);
  return `${respelt}\nIn GitHub Actions, give actions/checkout \`fetch-depth: 0\`. Or skip the check in this build, with ${skip}.`;
}
