/** The comment on a suppression that the change adds or widens. */

import type { Finding } from "../../../judge/scope/finding.ts";
import type { NewSuppression } from "../../../judge/silence/new-suppression.ts";
import { code, folded, type LinkTo, prose } from "../../../report/markdown.ts";
import { effectOf } from "../../../report/wording.ts";
import { count } from "../../../text/words.ts";
import { bulletList, entriesFor } from "./messages.ts";
import type { Anchor } from "./placement.ts";
import type { FindingWithPart } from "./suggestion-parts.ts";

/** Comments store an identity that is made from the name, so it must never change. */
const NAME = "diff-checkstyle.Suppression";
const KIND: Finding["kind"] = {
  index: -1,
  check: NAME,
  className: NAME,
  moduleId: undefined,
  key: "",
  walker: undefined,
  tabWidth: 1,
  configuration: { name: NAME, properties: {}, children: [] },
  failsAt: "never",
};
const MAX_OPEN_ENTRIES = 5;
const MAX_LIST_CHARACTERS = 3000;

/** As a finding, a suppression in the code gets its comment placed, kept and cleared like any other. */
export function asFindings(suppressions: NewSuppression[], fails: boolean): FindingWithPart[] {
  return suppressions.flatMap((suppression): FindingWithPart[] => {
    if (!suppression.inCode) return [];
    const { inCode, text, silenced } = suppression;
    const place = {
      ...inCode,
      column: 0,
      offset: inCode.file.source.startOf(inCode.line),
      tokenType: undefined,
    };
    const severity = fails && silenced.length > 0 ? "error" : "info";
    return [{ ...place, kind: KIND, severity, message: text, values: [], reason: "introduced", suppression }];
  });
}

/** Paragraphs of Markdown. */
export function aboutSuppression(
  { suppression, severity }: FindingWithPart,
  { path }: Anchor,
  linkTo: LinkTo,
): string[] {
  if (!suppression) return [];
  const { text, isWidened, silenced, old, excess } = suppression;
  const entriesOf = (findings: Finding[]) =>
    entriesFor(
      findings.map((each) => ({ ...each, silencedBy: undefined })),
      { path, side: "RIGHT" },
      linkTo,
    );
  const listed = (title: string, findings: Finding[], isOpen: boolean) => {
    const entries = entriesOf(findings);
    const list = bulletList(entries, MAX_LIST_CHARACTERS);
    if (entries.length === 0) return [];
    return [isOpen && entries.length <= MAX_OPEN_ENTRIES ? list : folded(title, list)];
  };
  const advice = silenced.length + old.length === 0 ? ["It can go."] : excess.map(prose);
  const verdict = severity === "error" ? ["This fails the check, because `silenced` is `fail`."] : [];
  return [
    `**${isWidened ? "Wider" : "New"} suppression.** ${code(text)} ${effectOf(suppression)}.`,
    ...listed(`${count(silenced.length, "violation")} of this change`, silenced, true),
    ...listed(count(old.length, "old violation"), old, silenced.length === 0),
    ...(advice.length + verdict.length > 0 ? [[...advice, ...verdict].join(" ")] : []),
  ];
}
