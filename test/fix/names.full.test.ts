import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { unique } from "../../src/system/collections.ts";
import { check } from "../support/cli.ts";
import { config } from "../support/java.ts";
import { Repository } from "../support/repository.ts";
import { classFiles, differences } from "./class-files.ts";

const RULES = config(
  ..."AvoidStarImport CatchParameterName FinalLocalVariable LambdaParameterName".split(" "),
  ..."LocalFinalVariableName LocalVariableName".split(" "),
  "/LineLength max=80",
);

it("new names, cut strings, single imports and `final` without a value leave the class files as they were", async () => {
  const program = readFileSync(new URL("programs/Names.java", import.meta.url));
  const repository = Repository.withChange({ "checkstyle.xml": RULES }, { "names/Names.java": program });
  // From 9 on, strings are added up in another way.
  const compile = () =>
    ["8", "21"].flatMap((release) => classFiles(repository, ["names/Names.java"], "--release", release));
  const before = compile();
  const { violations } = await check(repository, ["--fix"]);

  expect(differences(before, compile())).toEqual([]);
  expect(unique(violations.map(({ message }) => /'(\w+)'/.exec(message)?.[1]))).toEqual([
    "InClass",
    "InLambda",
    "Assigned",
  ]);
});
