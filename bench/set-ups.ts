import { BUNDLED_VERSION } from "../src/toolchain/versions.ts";
import { config } from "../test/support/java.ts";
import { dependencies, plugin, pom } from "../test/support/project.ts";

const entry = (checks: string, folder: string) =>
  String.raw`<suppress checks="${checks}" files=".+[\\/]${folder}[\\/].+\.java"/>`;

/** Eight entries of the kind that ZooKeeper has. Google's rules read a file of this name, under stock too. */
export const SUPPRESSIONS = {
  "checkstyle-suppressions.xml": `<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "https://checkstyle.org/dtds/suppressions_1_2.dtd">
<suppressions>
${["build", "vendored", "protobuf-sources", "protobuf-test-sources"].map((folder) => entry(".*", folder)).join("\n")}
${[entry("LineLength", "gson"), entry("LineLength", "commons"), entry(".*Name.*", "commons"), entry("Javadoc.+", "commons")].join("\n")}
</suppressions>`,
};

const execution = (id: string, rules: string) =>
  `<execution><id>${id}</id><goals><goal>check</goal></goals><configuration><configLocation>${rules}</configLocation></configuration></execution>`;

/** Google's rules and a house's own, as two executions of one plugin. */
export const TWO_RULE_SETS = {
  ...SUPPRESSIONS,
  ".gitignore": "target",
  "house.xml": config(
    "/RegexpSingleline format=System\\.out",
    "UnusedImports",
    "FinalLocalVariable",
    "MagicNumber",
  ),
  "pom.xml": pom(
    "libraries",
    `<properties><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding><checkstyle.failOnViolation>false</checkstyle.failOnViolation></properties>
    <build>${plugin(
      `<executions>${execution("google", "google_checks.xml")}${execution("house", "house.xml")}</executions>` +
        dependencies(`com.puppycrawl.tools:checkstyle:${BUNDLED_VERSION}`),
    )}</build>`,
  ),
};
