/** A project states its suppression comments as regular expressions. This writes a text that one of them may match. */

/** A flag, an escape, a class, the opening of a group or any other character; then how often it is repeated. */
const ELEMENT =
  /(?<atom>\(\?[a-z-]+\)|\\.|\[(?:\\.|[^\]])*\]|\((?:\?:|\?<\w+>)?|.)(?<times>(?:[*+?]|\{[\d,]*\})[?+]?)?/gs;
const OPTIONAL = /^([*?]|\{0)/;
const NO_TEXT = /^([$^]|\\[bAZz]|\(\?[a-z-]+\))$/;
const BY_CLASS: Record<string, string> = { "\\s": " ", "\\d": "1", "\\w": "x", "\\S": "x" };
const FIRST_IN_CLASS = /^\[(\\.|.)/;

interface Group {
  /** Nothing for a group that captures nothing. */
  number?: number;
  text: string;
  /** Only the first alternative is written. */
  isComplete?: boolean;
}

/**
 * `filled` gives the text for some of the capturing groups, by number. Only the usual syntax is known, so the caller
 * must try the result.
 */
export function exampleOf(pattern: string, filled: Map<number, string>): string {
  const outer: Group[] = [];
  let group: Group = { text: "" };
  let groups = 0;
  for (const match of pattern.matchAll(ELEMENT)) {
    const { atom = "", times = "" } = match.groups ?? {};
    if (NO_TEXT.test(atom)) continue;
    if (atom.startsWith("(")) {
      outer.push(group);
      group = { text: "", number: atom === "(?:" ? undefined : ++groups };
    } else if (atom === "|") {
      group.isComplete = true;
    } else {
      const closed = atom === ")" ? group : undefined;
      if (closed) group = outer.pop() ?? group;
      const usual = closed?.text ?? characterFor(atom);
      const isWanted =
        !OPTIONAL.test(times) || usual === " " || [...filled.values()].some((text) => usual.includes(text));
      if (!group.isComplete) group.text += filled.get(closed?.number ?? 0) ?? (isWanted ? usual : "");
    }
  }
  return group.text.trim();
}

function characterFor(atom: string): string {
  const first = FIRST_IN_CLASS.exec(atom)?.[1] ?? atom;
  return BY_CLASS[first] ?? first.slice(-1);
}
