import { findingAsJson, jsonList, jsonObject } from "../../../report/json.ts";
import { countsByCheck, hasPassed, type Replay, type ReplayedCommit } from "./replay.ts";

export function replayJson({ ruleSets, warnings, commits }: Replay): Generator<string> {
  const checks = Object.fromEntries(
    countsByCheck(commits).map(({ check, violations }) => [check, violations]),
  );
  const totals = { ruleSets, warnings, passed: commits.filter(hasPassed).length, checks };
  return jsonObject(totals, { commits: jsonList(commits, commitAsJson) });
}

function commitAsJson({ hash, subject, date, result }: ReplayedCommit): unknown {
  return {
    commit: hash,
    subject,
    date,
    conclusion: result.conclusion,
    checkedFiles: result.checkedFiles,
    violations: result.findings.map(findingAsJson),
    worsened: result.worsened.map(findingAsJson),
    unchecked: result.unchecked,
    notices: result.notices,
    exempt: result.exempt,
    excluded: result.excluded,
  };
}
