import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readOptions } from "../../src/options/option-types.ts";
import { OPTIONS } from "../../src/options/options.ts";
import { selectFiles } from "../../src/rules/selection.ts";
import { Folder } from "../support/repository.ts";

const PATHS = ["A.java", "lib/A.java", "lib/B.java"];
const around = new Folder().write({
  ...Object.fromEntries(PATHS.map((path) => [`shop (1)/${path}`, ""])),
  "other/A.java": "",
});
const root = join(around.path, "shop (1)");
symlinkSync(join(root, "lib"), join(around.path, "link"));

const settingsWith = (given) => readOptions(OPTIONS, (name) => [given[name] ?? ""]);
const selected = (given) =>
  PATHS.filter(selectFiles([], settingsWith(given), { root, workingDirectory: root }).allows);

it.each([
  [`${root}/A.java`, ["A.java"]],
  [`${root}/lib/*.java`, ["lib/A.java", "lib/B.java"]],
  [`${root}/`, PATHS],
  [`${around.path}/link/B.java`, ["lib/B.java"]],
  ["/lib", ["lib/A.java", "lib/B.java"]],
  ["/gone/**", []],
])("`include` and `exclude` understand a leading slash: %#", (glob, paths) => {
  expect(selected({ include: glob })).toEqual(paths);
  expect(selected({ exclude: glob })).toEqual(PATHS.filter((path) => !paths.includes(path)));
});

it("refuses to include what lies outside the repository, which would check nothing", () => {
  expect(() => selected({ include: `${around.path}/other/A.java` })).toThrow("outside the repository");
});

it("takes paths that were written on Windows", () => {
  expect(
    settingsWith({ "properties-file": "etc\\a.properties", classpath: "etc\\lib\\*.jar" }),
  ).toMatchObject({
    propertiesFile: "etc/a.properties",
    classpath: ["etc/lib/*.jar"],
  });
});
