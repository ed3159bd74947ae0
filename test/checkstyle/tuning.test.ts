import { expect, it } from "vitest";
import { tuningFlags } from "../../src/checkstyle/tuning.ts";

const GIGABYTE = 2 ** 30;

it.each([
  [5, 16, "", ["-XX:+UseSerialGC", "-Xmn64m"]],
  [5, 1, "", ["-XX:+UseSerialGC"]],
  [5, 16, "-Xmx48m", ["-XX:+UseSerialGC"]],
  [500, 16, "", ["-XX:+UseParallelGC", "-Xmn192m"]],
  [500, 1, "", ["-XX:+UseSerialGC"]],
  [500, 16, "-Xmx256m", ["-XX:+UseSerialGC"]],
  [500, 16, "-XX:MaxRAMPercentage=2", ["-XX:+UseSerialGC"]],
  [500, 16, "-XX:+UseZGC", []],
])("sizes the heap for %d files on %d GB under the user's flags '%s'", (files, gigabytes, own, expected) => {
  const flags = tuningFlags(files, gigabytes * GIGABYTE, own);
  expect(flags.filter((flag) => /GC$|-Xm/.test(flag))).toEqual(expected);
});
