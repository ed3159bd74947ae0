/** Picks out the statements of a Gradle project that are about Checkstyle. */

import type { Statement } from "./script.ts";

const APPLIES =
  /\b(id|plugin|apply)\s*[(:=]?\s*["'](org\.gradle\.)?checkstyle["']|\bapply\b.*\bCheckstylePlugin\b/;
const EXTENSION = /^(\w+\.)?checkstyle$|\bCheckstyleExtension\b/;
const TASK_TYPE = /[<(:,=]\s*(\w+\.)*Checkstyle\b/;
const DOTTED = /^(?:\w+\.)*?(checkstyle\w*)\.(\w.*)$/s;

export function appliesCheckstyle({ text, blocks }: Statement): boolean {
  return APPLIES.test(text) || (blocks.at(-1) === "plugins" && /^`?checkstyle`?$/.test(text));
}

/** How specific a block is to a source set's task; nothing if it configures something else. */
function rankOf(block: string, sourceSet: string): number | undefined {
  if (EXTENSION.test(block)) return 0;
  const named = /\bcheckstyle([A-Z]\w*)/.exec(block)?.[1]?.toLowerCase();
  if (named === sourceSet.toLowerCase()) return 2;
  const isOwnTask = /^task\b|\.(register|create)\b/.test(block) && named !== "test";
  return TASK_TYPE.test(block) && (!named || isOwnTask) ? 1 : undefined;
}

/** What configures the checking of a source set, weakest first, each without a leading `checkstyle.`. */
export function checkstyleStatements<Each extends Statement>(statements: Each[], sourceSet: string): Each[] {
  const ranked = statements.flatMap((statement) => {
    const [, block = statement.blocks.at(-1) ?? "", text = statement.text] =
      DOTTED.exec(statement.text) ?? [];
    const rank = rankOf(block, sourceSet);
    return rank === undefined
      ? []
      : [{ rank, statement: { ...statement, text: text.replace(/^(it|task)\./, "") } }];
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ statement }) => statement);
}

/** The expressions given to the `checkstyle` configuration. */
export function checkstyleDependencies(statements: Statement[]): string[] {
  return statements.flatMap(
    ({ text }) => /^"?checkstyle"?\s*[( ]\s*((?:["']|libs\.|project\().*?)\)?$/s.exec(text)?.[1] ?? [],
  );
}
