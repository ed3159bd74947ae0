import { groupBy, minBy } from "../../system/collections.ts";
import { type Fixer, replace, type Site, type TextEdit } from "../fixer.ts";
import { isDirective } from "../java/comments.ts";
import { commentsAbove, linesFrom } from "../java/layout.ts";
import { ownSettingsOf } from "../settings.ts";
import { customImportOrderRules, type Import, type ImportRules, importOrderRules } from "./import-rules.ts";

const PACKAGE_LINE = /^\s*package\s+([^\s;]+)/m;
const MODULE_IMPORT = /^\s*import\s+module\s+\w[^;]*;\s*(\/\/.*)?$/;
const IMPORT_LINE = /^\s*import\s+(?<modifier>static\s+)?(?<name>[^\s;]+)\s*;\s*(\/\/.*|\/\*.*\*\/\s*)?$/;

interface ImportLine extends Import {
  line: number;
  /** The first line of the comments above it, or its own. */
  top: number;
}

/**
 * Moves the fewest imports, and the change's own sooner than old ones. Disorder that is not reported stays. Moves affect
 * each other, so all of a file's are made in one step.
 */
export const importOrder: Fixer = (site) => {
  const { violation, source } = site;
  const { check } = violation.kind;
  const [settings, ...others] = ownSettingsOf(violation.kind);
  const imports = importsOf(site);
  if (!settings || others.length > 0 || !imports) return undefined;
  const ownPackage = PACKAGE_LINE.exec(source.text)?.[1] ?? "";
  const rules =
    check === "ImportOrder" ? importOrderRules(settings) : customImportOrderRules(settings, ownPackage);

  const inOrder = longestInOrder(imports, rules, ({ line }) => (site.isChanged(line) ? 1 : 2));
  const violationsOn = (line: number) => [
    ...(line === violation.line ? [violation] : []),
    ...site.alsoOn(line),
  ];
  // Old imports stay, if it is enough to mend the gap above the flagged one or to move that.
  const toMove = (flagged: ImportLine, index: number, isAboutGap: boolean) => {
    const misplaced = misplacedAround(imports, index, inOrder, isAboutGap);
    const previous = imports[index - 1];
    const changed = misplaced.filter(({ line }) => site.isChanged(line));
    if (isAboutGap && previous && rules.compare(previous, flagged) <= 0)
      return withRestOfGroup(changed, misplaced, rules);
    return misplaced.includes(flagged) ? withRestOfGroup([flagged, ...changed], misplaced, rules) : misplaced;
  };
  const faults = imports
    .flatMap((flagged, index) =>
      violationsOn(flagged.line)
        .filter(({ kind }) => kind.check === check)
        .map(({ kind }) => ({ flagged, misplaced: toMove(flagged, index, kind.key.includes("separat")) })),
    )
    // A comment above an import may be about it, or the heading of a group.
    .filter(({ misplaced }) => misplaced.every(({ top, line }) => top === line));
  if (!faults.some(({ flagged }) => flagged.line === violation.line)) return undefined;

  const moved = new Set(faults.flatMap(({ misplaced }) => misplaced));
  const order = imports.filter((each) => !moved.has(each));
  for (const each of moved) {
    const before = order.findLastIndex((other) => inOrder.has(other) && rules.compare(other, each) <= 0);
    order.splice(before + 1, 0, each);
    inOrder.add(each);
  }
  return rearrange(site, imports, order, moved, new Set(faults.map(({ flagged }) => flagged)), rules);
};

/** Misplaced imports from one root, such as `java`, are not split if they are sorted among themselves. */
function withRestOfGroup(moving: ImportLine[], misplaced: ImportLine[], rules: ImportRules): ImportLine[] {
  const rootOf = ({ name, isStatic }: ImportLine) => (isStatic ? "static" : name.split(".")[0]);
  return [...groupBy(misplaced, rootOf).values()].flatMap((group) => {
    const own = group.filter((each) => moving.includes(each));
    const isSorted = group.toSorted(rules.compare).every((each, i) => each === group[i]);
    return own.length > 0 && isSorted ? group : own;
  });
}

/** Nothing unless each import has a line to itself, and nothing stands between them but comments above one. */
function importsOf(site: Site): ImportLine[] | undefined {
  const { source, tokens } = site;
  const imports: ImportLine[] = [];
  for (const keyword of tokens.all.filter(({ text }) => text === "import")) {
    const line = source.lineAt(keyword.start);
    // The rules of order say nothing about these.
    if (MODULE_IMPORT.test(source.line(line))) continue;
    const { modifier, name } = IMPORT_LINE.exec(source.line(line))?.groups ?? {};
    const comments = tokens.codeBefore(keyword.start) ? commentsAbove(site, line) : [];
    const top = source.lineAt((comments[0] ?? keyword).start);
    const between = linesFrom((imports.at(-1)?.line ?? top) + 1, top - 1);
    if (!name || comments.some(isDirective) || !between.every((each) => source.isBlank(each)))
      return undefined;
    imports.push({ name, isStatic: modifier !== undefined, line, top });
  }
  return imports;
}

/** The heaviest choice of imports that are in order among themselves. */
function longestInOrder(
  imports: ImportLine[],
  rules: ImportRules,
  weightOf: (each: ImportLine) => number,
): Set<ImportLine> {
  const sorted = imports.toSorted(rules.compare);
  type Run = { last: ImportLine; rank: number; weight: number; rest: Run | undefined };
  const runs: Run[] = [];
  for (const last of imports) {
    const rank = sorted.indexOf(last);
    const rest = minBy(
      runs.filter((run) => run.rank < rank),
      ({ weight }) => -weight,
    );
    runs.push({ last, rank, weight: weightOf(last) + (rest?.weight ?? 0), rest });
  }
  const chosen = new Set<ImportLine>();
  for (let run = minBy(runs, ({ weight }) => -weight); run; run = run.rest) chosen.add(run.last);
  return chosen;
}

/** Checkstyle flags a misplaced import, or those that follow it. Its misplaced neighbours move with it. */
function misplacedAround(
  imports: ImportLine[],
  index: number,
  inOrder: Set<ImportLine>,
  isAboutGap: boolean,
): ImportLine[] {
  const isMisplaced = (each: ImportLine | undefined) => each !== undefined && !inOrder.has(each);
  const culprit = imports.slice(0, index + 1).findLastIndex(isMisplaced);
  if (culprit < 0 || (isAboutGap && culprit < index - 1)) return [];
  let first = culprit;
  let last = culprit;
  while (isMisplaced(imports[first - 1])) first--;
  while (isMisplaced(imports[last + 1])) last++;
  return imports.slice(first, last + 1);
}

/** Rewrites the stretches between the imports that stay, where their neighbours change. */
function rearrange(
  { source }: Site,
  imports: ImportLine[],
  order: ImportLine[],
  moved: Set<ImportLine>,
  flagged: Set<ImportLine>,
  rules: ImportRules,
): TextEdit[] {
  const edits: TextEdit[] = [];
  let start = source.startOf(imports[0]?.top ?? 1);
  let text = "";
  for (const [i, each] of order.entries()) {
    const previous = order[i - 1];
    if (previous && rules.areApart(previous, each)) text += source.lineBreak;
    if (moved.has(each)) {
      text += source.line(each.line) + source.lineBreak;
      continue;
    }
    if (flagged.has(each) || previous !== imports[imports.indexOf(each) - 1])
      edits.push(replace(start, source.startOf(each.top), text));
    start = source.startOf(each.line + 1);
    text = "";
  }
  const end = source.startOf((imports.at(-1)?.line ?? 0) + 1);
  return [...edits, replace(start, end, text)];
}
