import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { ACTION_OPTIONS } from "../../options/action-options.ts";
import { type Option, optionName, readGiven, type Values } from "../../options/option-types.ts";
import { DEBT_OPTIONS, OPTIONS } from "../../options/options.ts";
import { type Inputs, isReviewdogStep, noticeOf, REVIEWDOG_INPUTS, translate } from "./reviewdog-inputs.ts";
import type { Runner } from "./runner.ts";

/** Validates some of the step's inputs, and gives the values of those that are set. */
export type ReadInputs = <Options extends Record<string, Option>>(
  options: Options,
) => Partial<Values<Options>>;

export function inputsOf(runner: Runner): ReadInputs {
  const inputs = inOurNames(runner);
  return (options) => readGiven(options, (name) => [inputs[name] ?? ""]);
}

/** Whether the step was written for another Checkstyle action. */
export function isMigrated(runner: Runner): boolean {
  const { theirs, ours } = givenTo(runner);
  return isReviewdogStep(theirs, ours);
}

function givenTo(runner: Runner): { theirs: Inputs; ours: Inputs } {
  const given = (names: string[]): Inputs =>
    Object.fromEntries(names.map((name) => [name, runner.input(name)]).filter(([, value]) => value));
  const ourNames = Object.keys({ ...OPTIONS, ...DEBT_OPTIONS, ...ACTION_OPTIONS }).map(optionName);
  // The token has a default, so it would always count as set.
  const ours = given(ourNames.filter((name) => name !== "github-token"));
  return { ours, theirs: given(Object.keys(REVIEWDOG_INPUTS)) };
}

/** The inputs that are set. Those of a migrated step are translated, with a notice. */
function inOurNames(runner: Runner): Inputs {
  const { theirs, ours } = givenTo(runner);
  if (!isReviewdogStep(theirs, ours)) return ours;

  const path = resolve(runner.env.GITHUB_WORKSPACE || ".");
  const translation = translate(theirs, ours, { path, has: (name) => existsSync(resolve(path, name)) });
  runner.notice(noticeOf(translation, runner.hasOwnToken));
  return translation.inputs;
}
