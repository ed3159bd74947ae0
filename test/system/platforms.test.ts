import { expect, it } from "vitest";
import { isContained } from "../../src/change/change.ts";
import { isOpenElsewhere, writePieces } from "../../src/system/output.ts";
import { tryRemove } from "../../src/system/scratch.ts";
import { fitsCommandLine } from "../../src/toolchain/classpath-argument.ts";
import { copyArtifacts } from "../../src/toolchain/maven-artifacts.ts";
import { Folder } from "../support/repository.ts";

it("knows the ways out of a folder on Windows", () => {
  expect(["C:/A.java", "a\\..\\..\\A.java", "a/A.java"].filter((path) => isContained(path, "win32"))).toEqual(
    ["a/A.java"],
  );
});

it("knows the classpaths that a command line would garble", () => {
  const plain = ["C:\\a b\\x.jar"];
  const cyrillic = ["C:\\Иван\\x.jar"];
  const long = Array(4000).fill("C:\\x.jar");
  expect([plain, cyrillic, long, ["C:\\a;b"]].map((each) => fitsCommandLine(each, "win32"))).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect([["/Иван/x.jar"], ["/a:b"]].map((each) => fitsCommandLine(each, "darwin"))).toEqual([true, false]);
});

it("writes in place only where a rename is refused for an open file, and names a file that it cannot write", () => {
  expect([
    isOpenElsewhere({ code: "EPERM" }, "win32"),
    isOpenElsewhere({ code: "ENOSPC" }, "win32"),
    isOpenElsewhere({ code: "EPERM" }, "linux"),
  ]).toEqual([true, false, false]);
  expect(() => writePieces(`${new Folder().write({ lost: "" }).path}/lost/A.java`, [""])).toThrow(
    /Cannot write .*A\.java/,
  );
});

it("does not fail on what it cannot clean up", () => {
  const { path } = new Folder();
  expect([tryRemove(`${path}/${"x".repeat(5000)}`), tryRemove(path)]).toEqual([false, true]);
});

it("says when Maven is missing", async () => {
  await expect(copyArtifacts(["a.b:c:1"], new Folder().path, { PATH: "" })).rejects.toThrow(
    "mvn is not on the PATH",
  );
});
