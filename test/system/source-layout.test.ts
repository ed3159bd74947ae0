import { expect, test } from "vitest";
import { isTestData, moduleOf, sourceFolderOf } from "../../src/system/source-layout.ts";

const NESTED = "tools/src/test/resources/sample/src/main/java/A.java";

test.each([
  ["src/main/java/a/A.java", undefined, "src/main/java/"],
  ["C:\\shop\\src\\main\\java\\A.java", undefined, "C:\\shop\\src\\main\\java\\"],
  [NESTED, undefined, "tools/src/test/resources/sample/src/main/java/"],
  [NESTED, "resources", "tools/src/test/resources/"],
  ["src/src/main/java/A.java", "java", "src/src/main/java/"],
  ["src/it/pom.xml", undefined, undefined],
  ["mysrc/main/java/A.java", undefined, undefined],
])("the source folder of %s, of the kind %s", (file, kind, folder) => {
  expect(sourceFolderOf(file, kind)?.path).toBe(folder);
});

test("a project among a module's tests is that module's test data", () => {
  expect([isTestData(NESTED), moduleOf(NESTED)]).toEqual([true, "tools"]);
  expect(["src/it/pom.xml", "src/main/java/test/A.java"].map(isTestData)).toEqual([true, false]);
});
