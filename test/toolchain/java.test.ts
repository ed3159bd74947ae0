import { chmodSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { findJava } from "../../src/toolchain/java.ts";
import { lines } from "../support/java.ts";
import { Folder } from "../support/repository.ts";

it.each([
  ['openjdk version "21.0.4"', 21],
  ['java version "1.8.0_412"', 8],
  ["No version is set for this shim", undefined],
])("a java without a release file that prints %s is Java %s", async (output, major) => {
  const { path } = new Folder().write({ "bin/java": lines("#!/bin/sh", `echo '${output}' >&2`) });
  chmodSync(join(path, "bin/java"), 0o755);
  expect((await findJava(8, { DIFF_CHECKSTYLE_JAVA_HOME: path }))?.major).toBe(major);
});

it("takes the Java that a shim chooses by a variable, which Checkstyle's JVM will not get", async () => {
  const { program, major } = await findJava(0, process.env);
  const { path } = new Folder().write({ "bin/java": lines("#!/bin/sh", 'exec "$CHOSEN" "$@"') });
  chmodSync(join(path, "bin/java"), 0o755);
  const found = await findJava(8, { DIFF_CHECKSTYLE_JAVA_HOME: path, CHOSEN: program });
  expect(found).toMatchObject({ program: realpathSync(program), major });
});
