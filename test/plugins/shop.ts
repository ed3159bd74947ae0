/** A build of three modules, with old violations in each. The rules use a check that the build itself compiles. */

import { version } from "../../package.json";
import { LINES_TO_PASTE } from "../../src/builds/own-plugins.ts";
import { config, lines } from "../support/java.ts";
import { dependencies, parent, plugin, pom } from "../support/project.ts";
import type { Files } from "../support/repository.ts";

export const CART = "cart/src/main/java/Cart.java";
export const TILL = "till/src/main/java/Till.java";
export const RULES = "config/checkstyle/checkstyle.xml";
const RELEASE = "com.puppycrawl.tools:checkstyle:9.3";

export const source = (name: string, ...added: string[]): string =>
  lines(`class ${name} {`, "    long old = 1l;", ...added.map((line) => `    ${line}`), "}");

const COMMON: Files = {
  ".gitignore": lines("target", "build", ".gradle"),
  [RULES]: config("UpperEll", "house.NoNativeCheck"),
  "checks/src/main/java/house/NoNativeCheck.java": `package house;
    import com.puppycrawl.tools.checkstyle.api.*;
    public class NoNativeCheck extends AbstractCheck {
      public int[] getDefaultTokens() { return new int[] {TokenTypes.LITERAL_NATIVE}; }
      public int[] getAcceptableTokens() { return getDefaultTokens(); }
      public int[] getRequiredTokens() { return getDefaultTokens(); }
      public void visitToken(DetailAST node) { log(node, "Nothing native here."); }
    }`,
  [CART]: source("Cart"),
  [TILL]: source("Till"),
};

const JAVA = `<properties>
  <maven.compiler.source>8</maven.compiler.source><maven.compiler.target>8</maven.compiler.target>
  <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>`;

export function topPom(excludes = "**/Made*", ours = LINES_TO_PASTE.Maven): string {
  const execution = `<executions><execution><id>style</id><phase>validate</phase><goals><goal>check</goal></goals>
    <configuration><configLocation>${RULES}</configLocation><excludes>${excludes}</excludes></configuration>
    </execution></executions>`;
  const plugins = plugin(execution + dependencies(RELEASE, "shop:checks:1"));
  return pom(
    "shop",
    `<packaging>pom</packaging>${JAVA}
    <modules><module>checks</module><module>cart</module><module>till</module></modules>
    <build>${plugins.replace("</plugins>", `${ours}</plugins>`)}</build>`,
  );
}

export const MAVEN_SHOP: Files = {
  ...COMMON,
  "pom.xml": topPom(),
  "checks/pom.xml": pom("checks", JAVA + dependencies(RELEASE)),
  "cart/pom.xml": pom("cart", parent("shop")),
  "till/pom.xml": pom("till", parent("shop")),
};

export const gradleShop = (repository: string): Files => ({
  ...COMMON,
  "settings.gradle": lines(
    `pluginManagement { repositories { maven { url = '${repository}' } } }`,
    "rootProject.name = 'shop'",
    "include 'checks', 'cart', 'till'",
  ),
  "build.gradle": lines(
    `plugins { ${LINES_TO_PASTE.Gradle} }`,
    "subprojects { apply plugin: 'java'; repositories { mavenCentral() } }",
    `project(':checks') { dependencies { compileOnly '${RELEASE}' } }`,
    "configure([project(':cart'), project(':till')]) {",
    "  apply plugin: 'checkstyle'",
    `  dependencies { checkstyle '${RELEASE}', project(':checks') }`,
    "  checkstyleMain.exclude { it.name.startsWith('Made') }",
    "}",
  ),
});

/** It has no Checkstyle tasks, only rules. */
export const plainGradle = (repository: string): Files => ({
  ".gitignore": lines("build", ".gradle", ".kotlin"),
  [RULES]: config("UpperEll"),
  "settings.gradle": `pluginManagement { repositories { maven { url = '${repository}' } } }`,
  "build.gradle": lines(
    `plugins { id 'java'; id 'org.diffcheckstyle' version '${version}' }`,
    "repositories { mavenCentral() }",
    "diffCheckstyle { base = 'main' }",
  ),
});
