/** The plain cases of https://docs.oracle.com/javase/specs/jls/se21/html/jls-16.html, which Checkstyle often gets wrong. */

import { ancestorsOf, childOf, type Node } from "../../checkstyle/tree.ts";
import type { Site } from "../fixer.ts";
import { writesOf } from "./variables.ts";

/** What is inside these runs at most once each time that they do. */
const RUNS_ONCE = /^(SLIST|CASE_GROUP|SWITCH_RULE|LITERAL_(IF|ELSE|SWITCH|TRY|CATCH|FINALLY|SYNCHRONIZED))$/;
const LEAVES_SWITCH = /^LITERAL_(BREAK|RETURN|THROW)$/;

/** Whether no path through a block assigns a variable twice that is declared there without a value. */
export function isAssignedOnce(site: Site, variable: Node, block: Node): boolean {
  const paths = writesOf(site, variable, block).map(({ start }) => {
    const outwards = [...ancestorsOf(site.nodesAt(start).at(-1))];
    return outwards.slice(0, outwards.indexOf(block) + 1);
  });
  const isPlain = ([operator, statement, ...around]: Node[]) =>
    operator?.type === "ASSIGN" &&
    statement?.type === "EXPR" &&
    around.every(({ type }) => RUNS_ONCE.test(type));
  const excludeEachOther = (earlier: Node[], later: Node[]) => {
    const fork = earlier.findIndex((node) => later.includes(node));
    const branch = earlier[fork - 1];
    if (branch?.type === "CASE_GROUP") return endsInJump(childOf(branch, "SLIST"));
    const otherwise = childOf(earlier[fork], "LITERAL_ELSE");
    const isCondition = branch === earlier[fork]?.children[1];
    return branch?.type === "SWITCH_RULE" || (!isCondition && later.some((node) => node === otherwise));
  };
  return paths.every(
    (path, i) => isPlain(path) && paths.slice(i + 1).every((later) => excludeEachOther(path, later)),
  );
}

function endsInJump(block: Node | undefined): boolean {
  const last = block?.children.findLast(({ type }) => type !== "RCURLY");
  return last?.type === "SLIST" ? endsInJump(last) : LEAVES_SWITCH.test(last?.type ?? "");
}
