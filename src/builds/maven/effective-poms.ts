/** Asks Maven about a build, through the extension in the folder beside this file. */

import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { smallTextOf } from "../../config/config.ts";
import { unique } from "../../system/collections.ts";
import { isFile, namesIn } from "../../system/files.ts";
import { truncate } from "../../text/words.ts";
import { pathArgument } from "../../toolchain/classpath-argument.ts";
import { keepRelease, releasesAtHand } from "../../toolchain/jars.ts";
import { extensionFlag, QUIET } from "../../toolchain/maven-artifacts.ts";
import { withoutSecrets } from "../../toolchain/tool-environment.ts";
import type { Answer, AnswerInputs } from "../asking/answer-cache.ts";
import type { BuildTools, Tool } from "../asking/build-tools.ts";
import { PLUGINS } from "../own-plugins.ts";
import { CHECKSTYLE_PLUGIN } from "./declarations.ts";
import { flagsIn } from "./flags.ts";
import { invocationFor } from "./invocation.ts";
import type { EffectivePom } from "./model.ts";
import { type Pom, projectFolderOf, withParents } from "./pom.ts";
import { fileInCondition } from "./profiles.ts";
import { namedSettingsFiles } from "./repositories.ts";
import { WRAPPING_PLUGINS } from "./unread.ts";
import { all, parseXml, textAt, textsAt, type Xml } from "./xml.ts";

export interface MavenFacts {
  /** `file` is the module's POM. */
  modules: (EffectivePom & { file: string })[];
  /** Why some modules are missing. */
  problems: string[];
}

const MAVEN: Tool = {
  name: "Maven",
  program: "mvn",
  wrapper: { posix: "mvnw", windows: "mvnw.cmd" },
  timeoutSeconds: 120,
  jvmFlagsVariable: "MAVEN_OPTS",
  // The first line that is more than a heading.
  failure: /^\[(?:FATAL|ERROR)\] +(?!\[ERROR\]|Some problems|Error executing|The (?:build|project) )(\S.*)/m,
  describesOtherBuilds: true,
};

/** No such phase exists, so Maven stops once the extension has written its answer, and runs no goal. */
const NO_PHASE = "diff-checkstyle-question";
const EXTENSIONS_PROPERTY = "maven.ext.class.path";
const RELEVANT_PLUGINS = [
  CHECKSTYLE_PLUGIN,
  PLUGINS.mavenArtifact,
  "build-helper-maven-plugin",
  "directory-maven-plugin",
  ...WRAPPING_PLUGINS,
];
/** Maven has filled in all properties, but for those that stand in for the plugin's parameters. */
const RELEVANT_PROPERTY = /^(checkstyle\.|encoding$|project\.build\.sourceEncoding$)/;
const BUILD_FIELDS = ["directory", "sourceDirectory", "testSourceDirectory", "resources", "testResources"];
const VARIABLE = /\benv\.(\w+)/g;
const FILE_CONDITION = /<(?:exists|missing)>\s*([^<]+?)\s*</g;

/**
 * What Maven makes of a build's modules, whether or not a profile holds them. It takes one start. The answer is about
 * all `modules`, so that it serves later changes too. `needed` are those that this change lies in.
 */
export function effectivePoms(
  top: Pom,
  modules: Pom[],
  needed: Pom[],
  tools: BuildTools,
): Promise<MavenFacts> {
  const { env } = tools.host;
  const invocations = modules.map(invocationFor);
  const foreign = invocations.flatMap((each) => each.foreignProfiles);
  const profiles = unique([...invocations.flatMap((each) => each.profiles), ...foreign]).filter(
    (id) => !id.startsWith("!") && !top.flags.profiles.includes(id),
  );
  const properties = invocations
    .flatMap((each) => [...each.properties])
    .filter(([name, value]) => top.flags.properties.get(name) !== value);
  const settings = settingsFilesOf(top, env);
  const flags = [
    ...unique(properties.map(([name, value]) => `-D${name}=${value}`)),
    ...(settings.ofCi ? ["--settings", pathArgument(settings.ofCi, top.folder)] : []),
  ];
  const files = [...modules.flatMap(withParents).map(({ file }) => file), ...settings.all];
  const jvmProperties = flagsIn(env.MAVEN_OPTS ?? "").properties;
  const ownExtensions =
    top.flags.properties.get(EXTENSIONS_PROPERTY) ?? jvmProperties.get(EXTENSIONS_PROPERTY);

  const inputs = conditionsIn(unique(files), modules);
  return tools.ask({
    tool: MAVEN,
    folder: top.folder,
    inputs: { ...inputs, files, variables: [...inputs.variables, "MAVEN_ARGS"] },
    variant: [flags, profiles, [...jvmProperties].filter(([name]) => name !== "user.home")],
    argumentsFor(scratch) {
      const lists = {
        profiles,
        // A running Maven has read its own modules, and its answer serves no later change.
        modules: (tools.host.build ? needed : modules).map(({ file }) => file),
        releases: tools.settings.checkstyleVersion ? ["all"] : releasesAtHand(env),
      };
      for (const [name, items] of Object.entries(lists))
        writeFileSync(join(scratch, `${name}.txt`), items.join("\n"));
      const question = `-DdiffCheckstyle.question=${pathArgument(scratch, top.folder)}`;
      return [...QUIET, ...flags, extensionFlag(tools.host, ownExtensions), question, NO_PHASE];
    },
    read: (scratch) => answerIn(scratch, modules, env),
    // A module that Maven could not read then may be readable now.
    suffices: ({ modules: described }) =>
      needed.every(({ file }) => described.some((each) => each.file === file)),
  });
}

/** CI's own settings may name a mirror that only CI reaches, so they are used only there. */
function settingsFilesOf(top: Pom, env: NodeJS.ProcessEnv): { all: string[]; ofCi?: string } {
  const inTop = (path: string) => resolve(top.folder, path);
  const named = namedSettingsFiles(top.folder, top.root, env.MAVEN_ARGS);
  const usedByCi = top
    .ciCommands()
    .flatMap(({ settingsFile }) => (settingsFile ? [inTop(settingsFile)] : []));
  const ofCi = env.CI && named.length === 0 ? usedByCi.find(isFile) : undefined;
  const dotMvn = join(projectFolderOf(top.folder, top.root), ".mvn");
  const own = [dotMvn, join(dotMvn, "wrapper")].flatMap((folder) =>
    namesIn(folder).map((name) => join(folder, name)),
  );
  const ofUser = join(env.HOME ?? homedir(), ".m2/settings.xml");
  return { all: [...own, ...named, ...(ofCi ? [ofCi] : []), ofUser], ofCi };
}

/** The variables that some POMs use, and the files that their profiles test for in any module. */
function conditionsIn(poms: string[], modules: Pom[]): AnswerInputs {
  const text = poms.map(smallTextOf).join("\n");
  const tested = unique(Array.from(text.matchAll(FILE_CONDITION), ([, path = ""]) => path));
  return {
    files: [],
    paths: tested.flatMap((path) => modules.flatMap(({ folder }) => fileInCondition(path, folder) ?? [])),
    variables: Array.from(text.matchAll(VARIABLE), ([, name = ""]) => name),
  };
}

async function answerIn(
  folder: string,
  asked: Pom[],
  env: NodeJS.ProcessEnv,
): Promise<Answer<MavenFacts> | undefined> {
  const read = (name: string, root: string) =>
    all(parseXml(readFileSync(join(folder, name), "utf8")), root)[0] ?? "";
  if (!isFile(join(folder, "answer.xml"))) return undefined;
  const answer = read("answer.xml", "answer");

  const modules: MavenFacts["modules"] = [];
  for (const module of all(answer, "module")) {
    const [classPath] = all(module, "classPath");
    const release = textAt(classPath, "release");
    if (release) await keepRelease(release, textsAt(classPath, "releaseJar"), env);
    modules.push({
      file: resolve(`${textAt(module, "pom")}`),
      xml: relevantPartOf(read(`${textAt(module, "effectivePom")}`, "project")),
      sourceRoots: textsAt(module, "sourceRoot"),
      testSourceRoots: textsAt(module, "testSourceRoot"),
      classPath: classPath === undefined ? undefined : classPathIn(classPath, env),
    });
  }
  const problems = problemsIn(answer, env);
  const lacksJars = modules.some(({ classPath }) => classPath?.problem);
  const parents = textsAt(answer, "publishedParent").map((name) => join(folder, name));
  return {
    facts: { modules, problems },
    inputs: conditionsIn(parents, asked),
    jars: modules.flatMap(({ classPath }) => classPath?.jars ?? []),
    changing: textAt(answer, "changing") ?? (lacksJars ? "a download that failed" : undefined),
  };
}

function classPathIn(xml: Xml, env: NodeJS.ProcessEnv): EffectivePom["classPath"] {
  return {
    release: textAt(xml, "release"),
    jars: textsAt(xml, "jar"),
    modules: textsAt(xml, "module").map((file) => resolve(file)),
    problem: problemsIn(xml, env)[0],
  };
}

function problemsIn(xml: Xml, env: NodeJS.ProcessEnv): string[] {
  return textsAt(xml, "problem").map((text) => truncate(withoutSecrets(text, env).replace(/\s+/g, " "), 300));
}

/** Only what bears on Checkstyle is kept. The rest is large, and may hold passwords. */
function relevantPartOf(project: Xml): Xml {
  const fields = (parent: Xml | undefined, names: string[]) =>
    Object.fromEntries(names.map((name) => [name, all(parent, name)]));
  const isRelevant = (plugin: Xml) => RELEVANT_PLUGINS.includes(textAt(plugin, "artifactId") ?? "");
  const pluginsAt = (path: string) => ({
    plugins: [{ plugin: all(project, `${path}/plugins/plugin`).filter(isRelevant) }],
  });

  const [properties = {}] = all(project, "properties");
  const names = Object.keys(properties).filter((name) => RELEVANT_PROPERTY.test(name));
  const build = {
    ...fields(all(project, "build")[0], BUILD_FIELDS),
    ...pluginsAt("build"),
    pluginManagement: [pluginsAt("build/pluginManagement")],
  };
  return {
    ...fields(project, ["groupId", "artifactId", "version"]),
    properties: [fields(properties, names)],
    build: [build],
    reporting: [pluginsAt("reporting")],
  };
}
