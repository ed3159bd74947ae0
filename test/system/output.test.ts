import { chmodSync, chownSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { replaceFiles, writeNewFile, writePieces } from "../../src/system/output.ts";
import { Folder } from "../support/repository.ts";

function* untilTheDiskIsFull() {
  yield "x".repeat(100_000);
  throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" });
}

it.each([{}, { "report.txt": "old" }])("leaves no part of a report that fails: %o", (before) => {
  const folder = new Folder().write(before);
  expect(() => writePieces(join(folder.path, "report.txt"), untilTheDiskIsFull())).toThrow(
    /Cannot write .*report\.txt .*no space left.* Free some disk space/,
  );
  expect(Object.fromEntries(readdirSync(folder.path).map((name) => [name, folder.read(name)]))).toEqual(
    before,
  );
});

it("replaces no file unless it can write all", () => {
  const folder = new Folder().write({ A: "old", B: "old" });
  const files = new Map<string, Iterable<string>>([
    [join(folder.path, "A"), ["new"]],
    [join(folder.path, "B"), untilTheDiskIsFull()],
  ]);
  expect(() => replaceFiles(files)).toThrow("no space left");
  expect(readdirSync(folder.path).map((name) => folder.read(name))).toEqual(["old", "old"]);
});

it.skipIf(process.platform === "win32")("keeps a file's mode, its owner, and a link to it", () => {
  const folder = new Folder().write({ A: "old" });
  const [file, link] = [join(folder.path, "A"), join(folder.path, "link")];
  symlinkSync("A", link);
  chmodSync(file, 0o750);
  if (process.getuid() === 0) chownSync(file, 1234, 5678);
  const { uid, gid, mode } = statSync(file);
  writePieces(link, ["new"]);
  expect(statSync(file)).toMatchObject({ uid, gid, mode });
  expect([folder.read("A"), lstatSync(link).isSymbolicLink()]).toEqual(["new", true]);
});

it("never writes a new file over an old one", () => {
  const folder = new Folder();
  writeNewFile(join(folder.path, "a/rules.xml"), "first");
  expect(() => writeNewFile(join(folder.path, "a/rules.xml"), "second")).toThrow("exists");
  expect([folder.read("a/rules.xml"), readdirSync(join(folder.path, "a"))]).toEqual(["first", ["rules.xml"]]);
});
