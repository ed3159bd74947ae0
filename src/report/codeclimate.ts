/** GitLab's Code Quality report, a subset of Code Climate's: https://docs.gitlab.com/ci/testing/code_quality/ */

import { createHash } from "node:crypto";
import type { Result } from "../workspace/result.ts";
import { fingerprinter, ruleIdOf } from "./identity.ts";
import { jsonList } from "./json.ts";
import { allFindings, fullMessageOf, levelOf } from "./wording.ts";

interface Issue {
  description: string;
  check_name: string;
  fingerprint: string;
  severity: "info" | "minor" | "major" | "blocker";
  location: { path: string; lines: { begin: number } };
}

const SEVERITIES = { error: "major", warning: "minor", info: "info" } as const;

/** GitLab shows one issue for each fingerprint in the whole report, so the path is part of it. */
const fingerprintIn = (path: string, name: string): string =>
  createHash("sha256").update(`${path}\0${name}`).digest("hex");

export function* codeClimateReport(result: Result): Generator<string> {
  yield* jsonList(issuesOf(result));
  yield "\n";
}

function* issuesOf(result: Result): Generator<Issue> {
  for (const { path, line, message } of result.unchecked) {
    yield {
      description: `Not checked: ${message}`,
      check_name: "diff-checkstyle.Unchecked",
      fingerprint: fingerprintIn(path, message),
      severity: "blocker",
      location: { path, lines: { begin: line || 1 } },
    };
  }
  const fingerprintOf = fingerprinter();
  for (const finding of allFindings(result)) {
    const { file, line, kind } = finding;
    yield {
      description: fullMessageOf(finding) || kind.check,
      check_name: ruleIdOf(kind),
      fingerprint: fingerprintIn(file.path, fingerprintOf(finding)),
      severity: SEVERITIES[levelOf(finding, result)],
      location: { path: file.path, lines: { begin: file.gitLine(line) } },
    };
  }
}
