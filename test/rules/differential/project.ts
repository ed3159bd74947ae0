/** What the generated builds have in common: their sources, and rules that tell who applied them. */

import type { Files } from "../../support/repository.ts";

export interface GeneratedBuild {
  files: Files;
  /** The folder of each module, and the build file that makes it differ from the others. */
  modules: { folder: string; text: string }[];
  /** How the project's CI runs the build. */
  command: string[];
}

/** Every module has these, whether or not its build looks at them. */
export const SOURCES = [
  "src/main/java/shop/Main.java",
  "src/main/java/shop/Quiet.java",
  "src/main/java/shop/gen/Made.java",
  "src/main/resources/messages.properties",
  "src/main/resources/layout.xml",
  "src/test/java/shop/MainTest.java",
  "src/test/resources/Fixture.java",
  "src/extra/java/shop/Extra.java",
  "code/shop/Elsewhere.java",
];

export const sourcesIn = (folder: string): Files =>
  Object.fromEntries(SOURCES.map((path) => [`${folder}/${path}`, "// One line\n"]));

/** They flag every file once, with their own name and the value of `width`. */
const rules = (name: string) => `<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <property name="severity" value="warning"/>
  <module name="RegexpSingleline">
    <property name="format" value="."/>
    <property name="message" value="rules=${name},width=\${width}" default="rules=${name},width=none"/>
  </module>
</module>`;

export const RULE_FILES: Files = {
  "config/checkstyle/checkstyle.xml": rules("usual"),
  "etc/checkstyle.xml": rules("etc"),
  "etc/a.xml": rules("a"),
  "etc/b.xml": rules("b"),
  "etc/quiet.xml": `<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "https://checkstyle.org/dtds/suppressions_1_2.dtd">
<suppressions><suppress files="Quiet" checks="."/></suppressions>`,
};

/** For each path, the messages that its rules give it. */
export type Verdicts = Record<string, string[]>;

function verdictsOf(pairs: { path: string; message: string }[]): Verdicts {
  const verdicts: Verdicts = {};
  for (const { path, message } of pairs)
    verdicts[path] = [...new Set([...(verdicts[path] ?? []), message])].sort();
  return verdicts;
}

export function printedBy(output: string, root: string): Verdicts {
  const lines = output.replaceAll(`${root}/`, "").matchAll(/\[WARN\] (\S+):1: (rules=\S+)/g);
  return verdictsOf(Array.from(lines, ([, path, message]) => ({ path, message })));
}

export function expectedOf(ruleSets): Verdicts {
  return verdictsOf(
    ruleSets.flatMap(({ config, properties, suppressions, files }) => {
      const name = /rules=(\w+)/.exec(config.value.text)?.[1];
      const message = `rules=${name},width=${properties.width ?? "none"}`;
      return files
        .filter((path) => !(suppressions && path.includes("Quiet")))
        .map((path) => ({ path, message }));
    }),
  );
}
