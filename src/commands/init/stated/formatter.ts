/** Finds the formatter that a build runs, by the names of its plugins. */

import { folderOf } from "../../../change/change.ts";
import { withoutComments } from "../../../config/config-xml.ts";
import { decode } from "../../../text/encoding.ts";
import { isTest } from "../paths.ts";
import { readIfPossible, type Statement } from "./statement.ts";

const RUNS_TOOLS = /(^|\/)pom\.xml$|\.gradle(\.kts)?$|^\.github\/workflows\/|^\.pre-commit-config\.yaml$/;
const SHARED_BUILD_CODE = /^(buildSrc|build-logic)\//;
const LINE_COMMENT = /^\s*(\/\/|#).*/gm;

/** The library's own name is no sign: code generators depend on it. */
const GOOGLE =
  /googleJavaFormat\b|googlejavaformat-action|sherter\.google-java-format|(fmt|googleformatter|git-code-format)-maven-plugin|pretty-format-java/;
const PALANTIR = /palantirJavaFormat|com\.palantir\.java-format/;
const AOSP_STYLE = /\baosp\(\)|--aosp|<aosp>true|style\W+aosp/i;
const GOOGLE_STYLE = /style\W+GOOGLE\b/;
const SPRING = /spring-javaformat-maven-plugin|io\.spring\.javaformat["']/;
const CONFIGURABLE =
  /<eclipse>|\beclipse\(.*\)\s*\.configFile|formatter-maven-plugin|prettier-(maven-plugin|plugin-java)/;

function formatterIn(text: string): Omit<Statement, "file"> | undefined {
  const isPalantir = PALANTIR.test(text);
  const name = isPalantir ? "palantir-java-format" : "google-java-format";
  const likeGoogle = (step: number, width: number) => ({
    usesTabs: false,
    step,
    formatter: { name, width, indentsCaseBlocks: !isPalantir, hangsLambdas: isPalantir, isGoogleStyle: true },
  });
  if (isPalantir || GOOGLE.test(text)) {
    if (AOSP_STYLE.test(text)) return likeGoogle(4, 100);
    return isPalantir && !GOOGLE_STYLE.test(text) ? likeGoogle(4, 120) : likeGoogle(2, 100);
  }
  if (SPRING.test(text))
    return { formatter: { name: "spring-javaformat", width: 120, indentsCaseBlocks: false } };
  return CONFIGURABLE.test(text)
    ? { formatter: { name: "a formatter", indentsCaseBlocks: false } }
    : undefined;
}

/** A module's formatter holds for that module. One in a folder without sources, such as a parent's, holds for all. */
export function formatterFinder(
  root: string,
  paths: string[],
  warn: (message: string) => void,
): (path: string) => Statement[] {
  const found = paths
    .filter((file) => RUNS_TOOLS.test(file) && !isTest(file))
    .flatMap((file) => {
      const [text = ""] = readIfPossible(root, file, (bytes) => [decode(bytes)], warn);
      const statement = formatterIn(withoutComments(text).replace(LINE_COMMENT, ""));
      if (!statement) return [];
      const folder = `${folderOf(file)}/`;
      const isModule =
        !SHARED_BUILD_CODE.test(file) &&
        paths.some((path) => path.startsWith(folder) && path.endsWith(".java"));
      return [{ prefix: isModule ? folder : "", statement: { ...statement, file } }];
    })
    .sort((a, b) => b.prefix.length - a.prefix.length);
  return (path) => {
    const nearest = found.find(({ prefix }) => path.startsWith(prefix));
    return nearest ? [nearest.statement] : [];
  };
}
