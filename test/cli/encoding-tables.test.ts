/** The tables of East Asian encodings lie beside the bundle, and each entry point must find them. */

import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { cli } from "../support/cli.ts";
import { config, fields } from "../support/java.ts";
import { bodies, pullRequest } from "../support/pull-request.ts";
import { Repository } from "../support/repository.ts";

const LINE = "long 表 = 1l;";
const RULES = config('/<property name="charset" value="Shift_JIS"/>', "UpperEll");
const CHANGE = { "A.java": iconv.encode(fields(LINE), "Shift_JIS") };

test("the command line reads a source in Shift JIS", async () => {
  const { stdout } = await cli(Repository.withChange({ "checkstyle.xml": RULES }, CHANGE), []);
  expect(stdout).toContain(LINE);
});

test("the action reads a source in Shift JIS", async () => {
  const github = await pullRequest({}, CHANGE, RULES);
  await runAction(github);
  expect(bodies(github).join()).toContain("long 表 = 1L;");
});
