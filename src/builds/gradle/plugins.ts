import { PLUGINS } from "../own-plugins.ts";
import { firstCapture, type Statement, stringsIn } from "./script.ts";
import { evaluate, type ScriptContext } from "./values.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

const JAVA_PLUGINS = words(`java java-library java-gradle-plugin java-library-distribution java-test-fixtures
  application war groovy groovy-gradle-plugin scala antlr JavaPlugin JavaLibraryPlugin`);

/** https://docs.gradle.org/current/userguide/plugin_reference.html */
const GRADLES_OWN = new Set([
  ...JAVA_PLUGINS,
  ...words(`base java-base java-platform jvm-ecosystem jvm-test-suite jvm-toolchains distribution ear maven
    maven-publish ivy-publish signing publishing version-catalog checkstyle pmd codenarc findbugs jdepend jacoco
    jacoco-report-aggregation test-report-aggregation reporting-base project-report project-reports build-dashboard
    eclipse eclipse-wtp idea osgi kotlin-dsl CheckstylePlugin JacocoPlugin MavenPublishPlugin`),
]);

/** Widely used plugins that leave Checkstyle's settings alone. Any other may set it up. */
const HARMLESS = new Set(
  words(`com.gradle.develocity com.gradle.enterprise com.gradle.build-scan com.gradle.plugin-publish
    com.gradle.common-custom-user-data-gradle-plugin org.gradle.toolchains.foojay-resolver-convention
    org.gradle.toolchains.foojay-resolver org.gradle.test-retry
    com.android.application com.android.library android android-library androidx.navigation.safeargs
    com.google.gms.google-services com.google.firebase.crashlytics com.google.dagger.hilt.android
    dagger.hilt.android.plugin com.google.devtools.ksp com.google.protobuf com.google.osdetector
    com.google.cloud.tools.jib kotlin kotlin-android kotlin-kapt kotlin-parcelize org.jetbrains.kotlin.jvm
    org.jetbrains.kotlin.android org.jetbrains.kotlin.kapt org.jetbrains.kotlin.plugin.spring
    org.jetbrains.kotlin.plugin.jpa org.jetbrains.kotlin.plugin.serialization org.jetbrains.dokka
    org.jetbrains.intellij org.jetbrains.intellij.platform org.jetbrains.changelog org.jlleitschuh.gradle.ktlint
    io.gitlab.arturbosch.detekt org.springframework.boot io.spring.dependency-management io.quarkus
    io.micronaut.application io.micronaut.library org.graalvm.buildtools.native org.openjfx.javafxplugin
    io.freefair.lombok com.diffplug.spotless com.diffplug.gradle.spotless com.github.spotbugs net.ltgt.errorprone
    net.ltgt.nullaway org.sonarqube org.owasp.dependencycheck org.cyclonedx.bom com.github.johnrengelman.shadow
    com.gradleup.shadow com.github.ben-manes.versions com.github.hierynomus.license com.vanniktech.maven.publish
    io.github.gradle-nexus.publish-plugin org.jreleaser net.researchgate.release com.jfrog.artifactory
    com.jfrog.bintray me.champeau.jmh me.champeau.gradle.jmh me.champeau.gradle.japicmp biz.aQute.bnd.builder
    org.asciidoctor.jvm.convert org.beryx.jlink org.beryx.runtime ru.vyarus.animalsniffer
    net.bytebuddy.byte-buddy-gradle-plugin org.flywaydb.flyway org.liquibase.gradle org.openapi.generator
    com.github.node-gradle.node info.solidsoft.pitest com.adarshr.test-logger com.gorylenko.gradle-git-properties
    com.github.kt3k.coveralls de.undercouch.download ${PLUGINS.gradleId}`),
);

/** The source set that a plugin adds. */
const SOURCE_SETS = new Map([
  ["java-test-fixtures", "testFixtures"],
  ["me.champeau.jmh", "jmh"],
  ["me.champeau.gradle.jmh", "jmh"],
]);

const IN_PLUGINS_BLOCK = /^(?:id|alias)\s*\(?\s*("[^"]*"|'[^']*'|[\w.]+)|^([\w`.-]+)$/;
const KOTLIN_SHORTHAND = /^kotlin\s*\(\s*"([\w.]+)"/;
const APPLY_CALL =
  /\bapply\W+plugin\s*[:=(]\s*([^)]+)|\bplugin(?:s|Manager)\.apply\s*\(?([^)]+)|^apply<([\w.]+)>/;
const IN_APPLY_BLOCK = /^plugin\s*\(?([^)]+)/;
const NOT_APPLIED = /\bapply\W+false/;
const CLASS_SUFFIX = /::class.*|\.class$/;
const GRADLES_NAMESPACE = /^org\.gradle\./;

/** The id of the plugin that a statement applies, or else the expression that stands for it. */
export function pluginAppliedBy(statement: Statement, context: ScriptContext): string | undefined {
  const expression = pluginExpressionIn(statement);
  if (expression === undefined) return undefined;
  const name = expression.replaceAll("`", "").replace(CLASS_SUFFIX, "");
  const id = evaluate(expression, context) ?? stringsIn(expression)[0] ?? name.trim();
  const short = id.replace(GRADLES_NAMESPACE, "");
  return GRADLES_OWN.has(short) ? short : id;
}

function pluginExpressionIn({ text, blocks }: Statement): string | undefined {
  const block = blocks.at(-1);
  if (block === "apply") return firstCapture(IN_APPLY_BLOCK, text);
  if (block !== "plugins") return firstCapture(APPLY_CALL, text);
  if (NOT_APPLIED.test(text)) return undefined;
  const kotlin = firstCapture(KOTLIN_SHORTHAND, text);
  if (kotlin) return `"org.jetbrains.kotlin.${kotlin}"`;
  // Whatever else stands in a `plugins` block applies something too.
  return firstCapture(IN_PLUGINS_BLOCK, text) ?? text;
}

export const isGradlesOwn = (id: string): boolean => GRADLES_OWN.has(id);

export const isHarmless = (id: string): boolean => GRADLES_OWN.has(id) || HARMLESS.has(id);

export const isJavaPlugin = (id: string): boolean => JAVA_PLUGINS.includes(id);

export const sourceSetsAddedBy = (ids: string[]): string[] => ids.flatMap((id) => SOURCE_SETS.get(id) ?? []);
