import { type Statement, stringsIn } from "./script.ts";
import { evaluate, type ScriptContext } from "./values.ts";

/** Widely used plugins that leave Checkstyle alone, by the start of their id. Any other may set it up. */
const UNRELATED = [
  ...["org.gradle.", "com.gradle.", "com.android.", "androidx.", "org.jetbrains.", "com.google.", "dagger."],
  ...["org.springframework.boot", "io.spring.dependency-management", "io.spring.javaformat", "io.quarkus"],
  ...["io.micronaut.application", "io.micronaut.library", "org.graalvm.", "org.openjfx.", "io.freefair."],
  ...["com.diffplug.", "com.github.spotbugs", "net.ltgt.", "org.sonarqube", "org.owasp.", "org.cyclonedx."],
  ...["com.github.johnrengelman.", "com.gradleup.", "com.github.ben-manes.", "com.github.hierynomus."],
  ...["com.vanniktech.maven.", "io.github.gradle-nexus.", "org.jreleaser", "net.researchgate.", "com.jfrog."],
  ...[
    "me.champeau.",
    "biz.aQute.",
    "org.asciidoctor.",
    "org.beryx.",
    "ru.vyarus.animalsniffer",
    "net.bytebuddy.",
  ],
  ...["org.flywaydb.", "org.liquibase.", "org.openapi.", "com.github.node-gradle.", "info.solidsoft.pitest"],
];

/** The id of the plugin that a statement applies, or else the expression that stands for it. */
export function pluginAppliedBy({ text, blocks }: Statement, context: ScriptContext): string | undefined {
  const inPlugins = blocks.at(-1) === "plugins";
  if (inPlugins && /\bapply\W+false/.test(text)) return undefined;
  const expression = inPlugins
    ? /^(?:id|alias)\s*\(?\s*("[^"]*"|'[^']*'|[\w.]+)|^([\w`.-]+)$/.exec(text)?.slice(1).find(Boolean)
    : /\bapply\W+plugin\s*[:=(]\s*([^)]+)|\bplugin(?:s|Manager)\.apply\s*\(?([^)]+)|^apply<(\w+)>/
        .exec(text)
        ?.slice(1)
        .find(Boolean);
  if (expression === undefined) return undefined;
  const [literal] = stringsIn(expression);
  return evaluate(expression, context) ?? literal ?? expression.replaceAll("`", "").trim();
}

/** Gradle's own plugins have no dot in their id. */
export function isUnrelatedPlugin(id: string): boolean {
  const isCore = /^[a-z][a-z-]*$|^(Java|JavaLibrary|Checkstyle|Jacoco|MavenPublish)Plugin\b/.test(id);
  return isCore || UNRELATED.some((start) => id.startsWith(start));
}

export const isJavaPlugin = (id: string): boolean =>
  /^(org\.gradle\.)?(java|java-library|java-gradle-plugin|application|war|groovy|scala)$|^Java(Library)?Plugin\b/.test(
    id,
  );
