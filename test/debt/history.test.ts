import { expect, test } from "vitest";
import { historyOf } from "../../src/commands/debt/history.ts";
import type { LoggedChange } from "../../src/commands/debt/log.ts";

const renamed = (from: string, path: string): LoggedChange => ({ path, from, kind: "changed" });

/** Which of these commits, numbered from 1 and each with one change, count for the one file that is left. */
function commitsOf(path: string, oldestFirst: LoggedChange[]): number[] {
  const commits = oldestFirst.map((change, i) => ({ id: `${i + 1}`, time: i + 1, changes: [change] }));
  const { files } = historyOf(commits.toReversed(), [path], new Set());
  return files
    .get(path)
    .touches.map(({ time }) => time)
    .sort();
}

test("a file does not inherit the history of a deleted one whose name it had for a while", () => {
  const added: LoggedChange = { path: "A", kind: "added" };
  expect(commitsOf("B", [added, { path: "A", kind: "deleted" }, added, renamed("A", "B")])).toEqual([3, 4]);
});

test("each commit counts once when a branch renames a file and back, while the main line renames it too", () => {
  const onBranch = [renamed("A", "B"), renamed("B", "A")];
  expect(commitsOf("C", [{ path: "A", kind: "added" }, renamed("A", "C"), ...onBranch])).toEqual([
    1, 2, 3, 4,
  ]);
});
