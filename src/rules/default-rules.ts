/** Google's rules apply where a project has none. They suit few projects, so the run says how to get better ones. */

import { commonest } from "../system/collections.ts";
import type { Host } from "../system/host.ts";
import { decode } from "../text/encoding.ts";
import { describeStep, type IndentStep, usualIndentStep } from "../text/indentation.ts";
import type { Source } from "../text/source.ts";
import type { AppliedRuleSet } from "./rule-set.ts";
import { BY_DEFAULT } from "./search/search.ts";

const GOOGLE_INDENT_STEP = 2;

export interface DefaultRulesNote {
  message: string;
  /** Whether a file's own indentation contradicts the rules, which makes the message a warning. */
  isContradicted: boolean;
}

export function isDefault({ config }: Pick<AppliedRuleSet, "config">): boolean {
  return config.origin === BY_DEFAULT;
}

/** Whether a file is under Google's rules for want of others, and is indented in another way. */
export function contradictsDefaultRules(ruleSet: Pick<AppliedRuleSet, "config">, source: Source): boolean {
  return isDefault(ruleSet) && differsFromGoogle(usualIndentStep(source.text));
}

/** Says that Google's rules apply, if they do. `loaded` are some of the run's files, with their content. */
export function announceDefaultRules(
  ruleSets: AppliedRuleSet[],
  loaded: { path: string; head?: Buffer }[],
  log: Pick<Host, "info" | "warn">,
): DefaultRulesNote | undefined {
  const paths = new Set(ruleSets.filter(isDefault).flatMap(({ files }) => files.map(({ path }) => path)));
  if (paths.size === 0) return undefined;
  const sources = loaded.filter(({ path }) => paths.has(path) && path.endsWith(".java"));
  const note = noteFor(sources.flatMap(({ head }) => (head ? decode(head) : [])));
  if (note.isContradicted) log.warn(note.message);
  else log.info(note.message);
  return note;
}

function noteFor(texts: string[]): DefaultRulesNote {
  const step = commonest(texts.map(usualIndentStep).filter(differsFromGoogle));
  const opening = "This project has no Checkstyle rules, so Google's apply.";
  const cure = "Run `diff-checkstyle init` to write rules that fit your code.";
  if (step === undefined) return { message: `${opening} ${cure}`, isContradicted: false };
  const clash = `They indent with 2 spaces and your code with ${describeStep(step)}, so no indentation fix is offered.`;
  return { message: `${opening} ${clash} ${cure}`, isContradicted: true };
}

function differsFromGoogle(step: IndentStep | undefined): step is IndentStep {
  return step !== undefined && step !== GOOGLE_INDENT_STEP;
}
