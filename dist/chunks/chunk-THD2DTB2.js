import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  countOf,
  squeeze
} from "./chunk-Y6Z6M5CL.js";
import {
  count
} from "./chunk-M2M5D3JI.js";
import {
  SEVERITIES
} from "./chunk-QTG6M2DY.js";
import {
  compareText,
  groupBy,
  unique
} from "./chunk-APMJMDYY.js";

// src/report/identity.ts
import { createHash } from "node:crypto";
var KEYS_WITHOUT_LINE = /^(maxLen\.file|ncss\.file|maxOuterTypes|noNewlineAt\w+|nocode\.in\.file|(regexp\.filename|translation)\.\w+|required\.regexp|regexp\.minimum|header\.missing|wrong\.line\.end|javadoc\.(packageInfo|legacyPackageHtml))$/;
var KEYS_WITHOUT_GIST = /^(comments\.indentation\.\w+|multiline\.comment\.missing\.asterisk|nested\.\w+\.depth|return\.count\w*|throws\.count)$/;
var CLASSES_WITHOUT_GIST = /\.checks\.(sizes|metrics)\./;
var digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 10);
var ruleIdOf = ({ check, moduleId }) => moduleId ? `${check}#${moduleId}` : check;
function identityOf(finding) {
  const { kind, file, line } = finding;
  return {
    about: digest([kind.check, kind.moduleId ?? "", storedGistOf(finding)].join("\0")),
    text: digest(KEYS_WITHOUT_LINE.test(kind.key) ? "" : squeeze(file.source.line(line).slice(0, 1e3)))
  };
}
function storedGistOf({ kind, values }) {
  if (CLASSES_WITHOUT_GIST.test(kind.className) || KEYS_WITHOUT_GIST.test(kind.key)) return "";
  const identifying = kind.check === "Indentation" ? values.slice(0, 1) : values;
  return identifying.filter((value) => typeof value === "string").join("\0");
}
function fingerprinter() {
  const seen = /* @__PURE__ */ new Map();
  return (finding) => {
    const { about, text } = identityOf(finding);
    const key = about + text + finding.file.path;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${about}${text}:${seen.get(key)}`;
  };
}

// src/report/mistakes.ts
function fileCountOf(findings) {
  return unique(findings.map(({ file }) => file.path)).length;
}

// src/report/wording.ts
function headline(result) {
  const { findings, silenced, worsened, uncovered, unchecked, checkedFiles } = result;
  if (checkedFiles + unchecked.length + findings.length + uncovered.length === 0) return "No file to check";
  const areAllSilenced = result.silencedFails && silenced.length > 0 && findings.length === 0;
  const bySeverity = SEVERITIES.flatMap((severity) => {
    const amount = countOf(findings, severity);
    return amount === 0 ? [] : [countWith(amount, severity)];
  });
  const own = findings.length === 0 ? "No violations" : `${count(findings.length, "violation")} (${bySeverity.join(", ")})`;
  return [
    ...areAllSilenced ? [`${count(silenced.length, "violation")} silenced`] : [own],
    ...silenced.length > 0 && !areAllSilenced ? [count(silenced.length, "silenced", "silenced")] : [],
    ...worsened.length > 0 ? [`${count(worsened.length, "old one")} worsened`] : [],
    ...uncovered.length > 0 ? [`${count(uncovered.length, "old one")} uncovered`] : [],
    ...unchecked.length > 0 ? [`${count(unchecked.length, "file")} unchecked`] : []
  ].join(", ");
}
function background({ checkedFiles, hidden, fixed }) {
  const removed = fixed > 0 ? `, ${count(fixed, "removed", "removed")} by the change` : "";
  return `${count(checkedFiles, "file")} checked; ${count(hidden, "old violation")} hidden${removed}`;
}
function fixableCount({ findings }) {
  return findings.filter(({ fix }) => fix).length;
}
function countWith(amount, severity) {
  return count(amount, severity, severity === "info" ? "info" : void 0);
}
function effectOf({ silenced, old, isWidened }) {
  const amounts = [
    ...silenced.length > 0 ? [`${count(silenced.length, "violation")} of this change`] : [],
    ...old.length > 0 ? [count(old.length, silenced.length > 0 ? "old one" : "old violation")] : []
  ];
  return `${isWidened ? "now also hides" : "hides"} ${amounts.join(" and ") || "nothing"}`;
}
function hidingSuppressions({ suppressions }) {
  return suppressions.filter(({ silenced, old }) => silenced.length + old.length > 0);
}
function uncoveredByCheck({ uncovered }) {
  return [...groupBy(uncovered, ({ kind }) => kind.check)].map(([check, findings]) => ({ check, findings, files: fileCountOf(findings) })).sort((a, b) => b.findings.length - a.findings.length || compareText(a.check, b.check));
}
function uncoveredHeadline({ uncovered }) {
  const amount = count(uncovered.length, "old violation");
  return `The change to the rules uncovers ${amount} in ${count(fileCountOf(uncovered), "file")}`;
}
function allFindings({ findings, silenced, worsened, uncovered }) {
  return [...findings, ...silenced, ...worsened, ...uncovered];
}
function fullMessageOf({ message, rise, reason, isNewlyCovered, silencedBy }) {
  if (silencedBy) return `${message} The change silences it with ${silencedBy.text}`;
  if (reason === "uncovered") return `${message} The change to the rules uncovers it.`;
  if (isNewlyCovered) return `${message} The code is old, but the change brings it under this rule.`;
  return rise ? `${message} It rose from ${rise.from} to ${rise.to}.` : message;
}
function levelOf({ severity, rise, reason, silencedBy }, result) {
  if (silencedBy) return result.silencedFails ? severity : "info";
  if (reason === "uncovered") return result.uncoveredFails ? severity : "info";
  return rise && !result.worsenedFails ? "info" : severity;
}

export {
  ruleIdOf,
  fingerprinter,
  headline,
  background,
  fixableCount,
  effectOf,
  hidingSuppressions,
  uncoveredByCheck,
  uncoveredHeadline,
  allFindings,
  fullMessageOf,
  levelOf
};
