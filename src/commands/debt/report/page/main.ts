/** The page's script: it joins the controls, the treemap and the table. */

import { count } from "../../../../text/words.ts";
import { showChecks } from "./checks.ts";
import type { PageData, PageFile } from "./data.ts";
import { byId, element, figure, fill } from "./dom.ts";
import { type MapEntry, trailTo, treeOf } from "./folders.ts";
import { riskScale, violationScale } from "./scales.ts";
import { Table } from "./table.ts";
import { Treemap } from "./treemap.ts";

const MOST_CHECKS_OF_A_FILE = 5;
/** A longer list of warnings starts folded. */
const MOST_OPEN_NOTES = 3;

const data: PageData = JSON.parse(byId("data").textContent);
const hasHistory = data.asOf !== null;
const checkChoice = byId<HTMLSelectElement>("check");
const search = byId<HTMLInputElement>("search");
const byRisk = byId<HTMLInputElement>("by-risk");

/** The files as the chosen check counts them, their tree, and the folders down to the open one. */
let files = data.files;
let top = treeOf(files, data.project);
let trail = [top];
const openFolder = (): MapEntry => trail.at(-1) ?? top;

const table = new Table(hasHistory);
const map = new Treemap(byId("map"), {
  describe: (entry) => `${entry.file ? "File" : "Folder"} ${entry.name}: ${factsAbout(entry)}`,
  onPoint: showDetails,
  onOpen: open,
  onBack: () => open(trail.at(-2) ?? top),
});

function factsAbout({ file, violations, lines, risk }: MapEntry): string {
  const facts = [`${count(violations, "violation")} in ${count(lines, "line")}`];
  if (hasHistory) facts.push(`risk ${risk.toFixed(2)}`);
  if (file?.lastChanged) facts.push(`last changed ${file.lastChanged}`);
  if (file?.busyIn.length) facts.push(`busy in ${file.busyIn.join(", ")}`);
  return facts.join(", ");
}

function showDetails(entry: MapEntry): void {
  const checks = (entry.file?.checks ?? [])
    .toSorted(([, a], [, b]) => b - a)
    .slice(0, MOST_CHECKS_OF_A_FILE)
    .map(([check, violations]) => ` · ${data.checks[check]?.name} ${figure(violations)}`);
  byId("subject").textContent = entry.path || entry.name;
  byId("facts").textContent = factsAbout(entry) + checks.join("");
}

function open(folder: MapEntry): void {
  const from = openFolder().path;
  trail = trailTo(folder.path, top);
  const crumbs = trail.map((each) => {
    const onclick = () => {
      open(each);
      byId("trail").querySelector<HTMLElement>("[aria-current]")?.focus();
    };
    return element("button", { onclick, ariaCurrent: each === openFolder() ? "location" : null }, each.name);
  });
  fill(byId("trail"), crumbs);
  showDetails(openFolder());
  drawMap(from);
  drawTable();
}

function drawMap(from?: string): void {
  const scale = byRisk.checked ? riskScale() : violationScale(files);
  document.body.dataset.colour = byRisk.checked ? "risk" : "violations";
  const steps = scale.steps.map(({ shade, label }) =>
    element("span", {}, element("i", { className: shade }), label),
  );
  fill(byId("legend"), [element("b", {}, scale.title), ...steps]);
  map.draw(openFolder(), scale, from);
}

function drawTable(): void {
  const folder = openFolder().path;
  const wanted = search.value.trim().toLowerCase();
  table.show(
    files.filter(
      ({ path, violations }) =>
        violations > 0 && path.startsWith(folder) && path.toLowerCase().includes(wanted),
    ),
  );
}

function onlyCheck(file: PageFile, check: number): PageFile {
  const checks = file.checks.filter(([each]) => each === check);
  const [, violations = 0, fixable = 0] = checks[0] ?? [];
  return { ...file, violations, fixable, checks };
}

function showNotes(id: string, title: string, notes: string[]): void {
  const list = element("ul");
  fill(
    list,
    notes.map((note) => element("li", {}, note)),
  );
  byId(id).hidden = notes.length === 0;
  byId<HTMLDetailsElement>(id).open = notes.length <= MOST_OPEN_NOTES;
  byId(id).append(element("summary", {}, title), list);
}

document.title = `Checkstyle debt of ${data.project}`;
byId("title").textContent = document.title;
byId("headline").textContent = data.headline;
const asOf = hasHistory ? [`as of ${data.asOf}`] : [];
byId("rules").textContent = [...new Set(data.rules), ...asOf].join(" · ");
showNotes("warnings", count(data.warnings.length, "warning"), data.warnings);
showNotes("unchecked", `${count(data.unchecked.length, "file")} unchecked`, data.unchecked);
showNotes("unused", data.unused.title, data.unused.lines);
showChecks(data.checks);
byId("fix-command").textContent = data.fixCommand;
byId("fix-advice").hidden = data.fixCommand === null;
byId("about-risk").hidden = !hasHistory;
byRisk.disabled = !hasHistory;
for (const { name, violations } of data.checks)
  checkChoice.add(new Option(`${name} (${figure(violations)})`));

checkChoice.onchange = () => {
  // The first choice is "All checks".
  const check = checkChoice.selectedIndex - 1;
  files = check < 0 ? data.files : data.files.map((file) => onlyCheck(file, check));
  top = treeOf(files, data.project);
  open(openFolder());
};
byId("colour").onchange = () => drawMap();
search.oninput = drawTable;
window.onresize = () => drawMap();
open(top);
