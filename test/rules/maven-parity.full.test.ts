import { expect, it } from "vitest";
import { check } from "../support/cli.ts";
import { config, fields } from "../support/java.ts";
import { sourcesOf } from "../support/libraries.ts";
import { LACKS_MAVEN } from "../support/prerequisites.ts";
import { launch } from "../support/process.ts";
import { dependencies, parent, plugin, pom } from "../support/project.ts";
import { Repository } from "../support/repository.ts";
import { exactly, readXmlReport } from "../support/stock.ts";

const RULES = config(
  "/LineLength max=${width} fileExtensions=java",
  "/NewlineAtEndOfFile",
  "MagicNumber",
  "NeedBraces",
  "FinalParameters",
  "HiddenField",
);
const QUIET = `<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "https://checkstyle.org/dtds/suppressions_1_2.dtd">
<suppressions><suppress files="[\\\\/]parser[\\\\/]" checks="FinalParameters"/></suppressions>`;
const CONFIGURATION = `<configuration>
  <configLocation>etc/rules.xml</configLocation><suppressionsLocation>etc/quiet.xml</suppressionsLocation>
  <propertyExpansion>width=\${width}</propertyExpansion><excludes>**/examples/**,**/helper/**</excludes>
</configuration>`;

it.skipIf(LACKS_MAVEN).each(["9.3", "12.3.1"])(
  "finds in changed files what `mvn checkstyle:check` does, with Checkstyle %s",
  async (version) => {
    const build = `<build>${plugin(CONFIGURATION + dependencies("com.puppycrawl.tools:checkstyle:${release}"))}</build>`;
    const properties = `<properties><release>${version}</release><width>110</width><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>`;
    const repository = Repository.withChange(
      {
        "pom.xml": pom(
          "top",
          `<packaging>pom</packaging><modules><module>core</module><module>app</module></modules>${properties}${build}`,
        ),
        "core/pom.xml": pom("core", parent("top")),
        "app/pom.xml": pom("app", parent("top")),
        "etc/rules.xml": RULES,
        "etc/quiet.xml": QUIET,
        ".gitignore": "target",
        ...sourcesOf("org.jsoup:jsoup:1.18.3", "core/src/main/java/"),
      },
      {
        ...sourcesOf("org.jsoup:jsoup:1.19.1", "core/src/main/java/"),
        "app/src/main/java/A.java": fields(11),
        "app/src/test/java/T.java": fields(12),
        "app/src/main/resources/m.properties": "a=1",
      },
    );
    const ours = await check(repository, ["--strategy", "file"]);
    const maven = await launch(
      "mvn",
      ["-B", "-q", "checkstyle:check", "-Dcheckstyle.failOnViolation=false"],
      { cwd: repository.path },
    );
    expect(maven.status, maven.stdout.slice(-2000)).toBe(0);

    const changed = repository.git("diff", "--name-only", "main").split("\n");
    const theirs = ["core", "app"].flatMap((module) =>
      readXmlReport(repository.read(`${module}/target/checkstyle-result.xml`), repository.path),
    );
    expect(ours.checkstyleVersion).toEqual(version);
    expect(ours.violations.length > 500).toEqual(true);
    expect(exactly(ours.violations)).toEqual(exactly(theirs.filter(({ path }) => changed.includes(path))));
  },
);
