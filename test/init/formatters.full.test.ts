import { delimiter } from "node:path";
import { expect, test } from "vitest";
import { check } from "../support/cli.ts";
import { artifact } from "../support/libraries.ts";
import { LACKS_MAVEN } from "../support/prerequisites.ts";
import { BRIEF_JVM, launch } from "../support/process.ts";
import { Repository } from "../support/repository.ts";
import { JAVA } from "../support/stock.ts";
import { SYNTAX, strictestRules } from "./syntax.ts";

const GOOGLE = {
  jars: ["com.google.googlejavaformat:google-java-format:2.0.0:jar:all-deps"],
  main: "com.google.googlejavaformat.java.Main",
  paths: Object.keys(SYNTAX),
};
const PALANTIR = {
  jars: [
    "com.palantir.javaformat:palantir-java-format:2.103.0",
    "com.palantir.javaformat:palantir-java-format-spi:2.103.0",
    "com.google.guava:guava:33.7.2-jre",
    "com.google.guava:failureaccess:1.0.3",
    "org.functionaljava:functionaljava:5.0",
    "com.fasterxml.jackson.core:jackson-annotations:2.22",
    "com.fasterxml.jackson.core:jackson-core:2.22.4",
    "com.fasterxml.jackson.core:jackson-databind:2.22.4",
    "com.fasterxml.jackson.datatype:jackson-datatype-guava:2.22.4",
    "com.fasterxml.jackson.datatype:jackson-datatype-jdk8:2.22.4",
    "com.fasterxml.jackson.module:jackson-module-parameter-names:2.22.4",
  ],
  main: "com.palantir.javaformat.java.Main",
  // It cannot yet read a module import, or `_` as a pattern.
  paths: Object.keys(SYNTAX).filter((path) => path !== "Compact.java"),
};
/** The calls after the first move the lambda's block further in. */
const CHAIN_AFTER_LAMBDA = `class Chain {
    boolean insert(String name) {
        return inTransaction(each -> { if (name.isEmpty()) { return null; } return each.add(name); }).orElse(false);
    }
}
`;
const USES_JAVAC = ["api", "code", "file", "main", "parser", "tree", "util"].map(
  (name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
);

/** The sample has Java 25's syntax, which an older JDK cannot format. */
const isRecentJdk = /version "(2[5-9]|[3-9]\d)/.test((await launch(JAVA, ["-version"])).stderr);

test.skipIf(LACKS_MAVEN || !isRecentJdk).each([
  ["googleJavaFormat()", GOOGLE, [], "  "],
  ["googleJavaFormat().aosp()", GOOGLE, ["--aosp"], "    "],
  ["palantirJavaFormat()", PALANTIR, ["--palantir"], "    "],
])(
  "no learned rule fails what %s writes, whether or not the build names it",
  async (step, formatter, flags, indent) => {
    const repository = new Repository();
    repository.commit({
      "named.xml": strictestRules(indent, { "build.gradle": `spotless { java { ${step} } }` }),
      "unnamed.xml": strictestRules(indent),
    });
    const { jars, main, paths } = formatter;
    repository.write(Object.fromEntries(paths.map((path) => [path, SYNTAX[path]])));
    const java = [...BRIEF_JVM, ...USES_JAVAC, "-cp", jars.map(artifact).join(delimiter), main];
    const formatted = await launch(JAVA, [...java, ...flags, "--replace", ...paths], {
      cwd: repository.path,
    });
    expect(formatted.status, formatted.stderr).toBe(0);
    expect(repository.read("Switches.java")).not.toBe(SYNTAX["Switches.java"]);

    // Nothing but the build can tell that a project with 4 spaces has google-java-format's blocks after `case`.
    for (const config of flags.includes("--aosp") ? ["named.xml"] : ["named.xml", "unnamed.xml"]) {
      const { violations, checkedFiles } = await check(repository, ["--base", "HEAD", "--config", config]);
      expect(violations.filter(({ severity }) => severity === "error")).toEqual([]);
      expect(checkedFiles).toBe(paths.length);
    }

    repository.commit();
    repository.write({ "Chain.java": CHAIN_AFTER_LAMBDA });
    await launch(JAVA, [...java, ...flags, "--replace", "Chain.java"], { cwd: repository.path });
    expect((await check(repository, ["--base", "HEAD", "--config", "named.xml"])).found).toEqual([]);
  },
);
