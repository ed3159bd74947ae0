import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { ACTION_OPTIONS } from "../options/action-options.ts";
import { type Option, optionName, readOptions, type Values } from "../options/option-types.ts";
import { DEBT_OPTIONS, OPTIONS } from "../options/options.ts";
import { type Inputs, isReviewdogStep, noticeOf, REVIEWDOG_INPUTS, translate } from "./reviewdog-inputs.ts";
import type { Runner } from "./runner.ts";

/** Validates some of the step's inputs, and gives their values. */
export type ReadInputs = <Options extends Record<string, Option>>(options: Options) => Values<Options>;

export function inputsOf(runner: Runner): ReadInputs {
  const given = (names: string[]): Inputs =>
    Object.fromEntries(names.map((name) => [name, runner.input(name)]).filter(([, value]) => value));
  const ourNames = Object.keys({ ...OPTIONS, ...DEBT_OPTIONS, ...ACTION_OPTIONS }).map(optionName);
  let inputs = given(ourNames.filter((name) => name !== "github-token"));
  const theirs = given(Object.keys(REVIEWDOG_INPUTS));
  if (isReviewdogStep(theirs, inputs)) {
    const path = resolve(runner.env.GITHUB_WORKSPACE || ".");
    const translation = translate(theirs, inputs, { path, has: (name) => existsSync(resolve(path, name)) });
    runner.notice(noticeOf(translation, runner.hasOwnToken));
    inputs = translation.inputs;
  }
  return (options) => readOptions(options, (name) => [inputs[name] ?? ""]);
}
