import { docsLink } from "../checkstyle/docs-link.ts";
import type { FileNote } from "../judge/inspect/inspection.ts";
import { characterColumn, type Finding, type Fix, type HeadFile } from "../judge/scope/finding.ts";
import { chunks } from "../system/collections.ts";
import { loneReturnLines } from "../text/source.ts";
import type { Result } from "../workspace/result.ts";
import { fingerprinter, ruleIdOf } from "./identity.ts";
import { jsonList } from "./json.ts";
import { allFindings, fullMessageOf, levelOf } from "./wording.ts";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
/** https://docs.github.com/en/code-security/code-scanning/troubleshooting-sarif-uploads/results-exceed-limit */
const MAX_RESULTS_PER_RUN = 25_000;
const LEVELS = { error: "error", warning: "warning", info: "note" };
const BRACE = /[{}]/g;
const BRACKET_OR_ITS_BACKSLASH = /[[\]]|\\(?=\\*[[\]])/g;

/** In a message, `{0}` is a placeholder and `[text](target)` a link. See SARIF 2.1.0, 3.11.5 and 3.11.6. */
const plain = (text: string) => ({
  text: text.replace(BRACE, "$&$&").replace(BRACKET_OR_ITS_BACKSLASH, "\\$&"),
});

const artifactAt = (path: string) => ({ uri: path.split("/").map(encodeURIComponent).join("/") });

export function* sarifReport(result: Result): Generator<string> {
  const all = allFindings(result);
  const findingsByRun = all.length > 0 ? chunks(all, MAX_RESULTS_PER_RUN) : [[]];
  const fingerprintOf = fingerprinter();
  yield `{"$schema": "${SCHEMA}", "version": "2.1.0", "runs": [`;
  for (const [i, findings] of findingsByRun.entries()) {
    const withoutClosingBrace = JSON.stringify(runOf(findings, i, result)).slice(0, -1);
    yield `${i === 0 ? "" : ","}\n  ${withoutClosingBrace},\n  "results": `;
    yield* jsonList(findings, (finding) => describe(finding, result, fingerprintOf(finding)));
    yield "}";
  }
  yield "\n]}\n";
}

/** A run without its results, which are written one by one. */
function runOf(findings: Finding[], index: number, result: Result): unknown {
  const isFirst = index === 0;
  return {
    tool: {
      driver: {
        name: "Checkstyle",
        version: result.checkstyleVersion,
        informationUri: "https://checkstyle.org",
        rules: rulesOf(findings),
      },
    },
    // Runs of one tool in one upload need categories of their own.
    automationDetails: isFirst ? undefined : { id: `checkstyle-part-${index + 1}/` },
    columnKind: "utf16CodeUnits",
    invocations: isFirst ? [invocationOf(result)] : undefined,
  };
}

function rulesOf(findings: Finding[]): unknown[] {
  const kindsById = new Map(findings.map(({ kind }) => [ruleIdOf(kind), kind]));
  return [...kindsById].map(([id, kind]) => {
    const text = `Checkstyle's ${kind.check} check${kind.moduleId ? `, as ${kind.moduleId}` : ""}`;
    const helpUri = docsLink(kind);
    const help = { text: helpUri ? `See ${helpUri}` : `A custom check: ${kind.className}` };
    return {
      id,
      shortDescription: plain(text),
      fullDescription: plain(`${text} (${kind.className})`),
      help,
      helpUri,
    };
  });
}

function invocationOf({ unchecked, notices }: Result): unknown {
  const notification = (level: string, { path, message }: FileNote) => ({
    level,
    message: plain(message),
    locations: [{ physicalLocation: { artifactLocation: artifactAt(path) } }],
  });
  return {
    // Also beside an unchecked file, or code scanning would refuse all alerts.
    // https://github.com/github/codeql-action/issues/1393
    executionSuccessful: true,
    toolExecutionNotifications: [
      ...unchecked.map((note) => notification("error", note)),
      ...notices.map((note) => notification("note", note)),
    ],
  };
}

function describe(finding: Finding, result: Result, fingerprint: string): unknown {
  const { file, line, kind, fix } = finding;
  const startColumn = characterColumn(finding);
  const region = { startLine: file.gitLine(line), startColumn, endColumn: startColumn && startColumn + 1 };
  return {
    ruleId: ruleIdOf(kind),
    level: LEVELS[levelOf(finding, result)],
    message: plain(fullMessageOf(finding) || kind.check),
    locations: [{ physicalLocation: { artifactLocation: artifactAt(file.path), region } }],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    fixes: fix && loneReturnLines(file.source).length === 0 ? [describeFix(fix, file)] : undefined,
  };
}

function describeFix({ first, last, replacement }: Fix, { path, source }: HeadFile): unknown {
  const hasBreak = source.endOf(last) < source.startOf(last + 1);
  const end = hasBreak
    ? { endLine: last + 1, endColumn: 1 }
    : { endLine: last, endColumn: source.line(last).length + 1 };
  const insertedContent = replacement === "" ? undefined : { text: replacement };
  const replacements = [{ deletedRegion: { startLine: first, startColumn: 1, ...end }, insertedContent }];
  return {
    description: { text: "Fix the violation" },
    artifactChanges: [{ artifactLocation: artifactAt(path), replacements }],
  };
}
