/** The counts by check, as bars. */

import type { PageData } from "./data.ts";
import { byId, element, figure, fill } from "./dom.ts";

/** The others are folded away. */
const MOST_CHECKS_SHOWN = 12;

export function showChecks(checks: PageData["checks"]): void {
  const most = checks[0]?.violations ?? 1;
  const items = checks.map(({ name, violations, fixable }) => {
    const bar = element("i");
    bar.style.width = `${(100 * violations) / most}%`;
    const counts = `${figure(violations)} (${fixable > 0 ? figure(fixable) : "none"} fixable)`;
    return element("li", {}, element("b", {}, name), element("span", { className: "quiet" }, counts), bar);
  });
  const others = items.slice(MOST_CHECKS_SHOWN);
  fill(byId("commonest-checks"), items.slice(0, MOST_CHECKS_SHOWN));
  fill(byId("other-checks"), others);
  byId("other-checks-title").textContent = `${figure(others.length)} more`;
  byId("folded-checks").hidden = others.length === 0;
  byId("by-check").hidden = checks.length === 0;
}
