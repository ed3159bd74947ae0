import { join } from "node:path";
import { lazy } from "../../system/memoized.ts";
import { declarationsIn, executionsIn, type PluginExecution } from "./declarations.ts";
import { invocationFor, type MavenInvocation } from "./invocation.ts";
import { type Pom, projectFolderOf, withParents } from "./pom.ts";
import { idOf, isCertain, isInEffect, type Part, partsOf } from "./profiles.ts";
import { all, mentions, textAt, type Xml } from "./xml.ts";

/** A module as Maven describes it. */
export interface EffectivePom {
  xml: Xml;
  sourceRoots: string[];
  testSourceRoots: string[];
  /** Of the Checkstyle plugin. `modules` are the POMs of the build's own modules on it. */
  classPath?: { release?: string; jars: string[]; modules: string[]; problem?: string };
}

const BASEDIR = /^((project|pom)\.)?basedir$/;
const OF_PARENT = /^project\.parent\.(?!version|groupId|artifactId|relativePath)/;
const TOP_FOLDER = /^(user\.dir|(session|project)\.(executionRoot|top)Directory)$/;
const PROJECT_FOLDER = /^(maven\.multiModuleProjectDirectory|(session|project)\.rootDirectory)$/;
const PLACEHOLDER = /\$\{([^}]+)\}/g;
const FIELD_OF_PROJECT = /^(?:project|pom)\.(.+)$/;
const FIELDS_FROM_PARENT = ["version", "groupId"];
const MAX_NESTING = 20;

/** Common parents that say nothing of Checkstyle. */
const HARMLESS_PARENTS = [
  "org.springframework.boot:spring-boot-starter-parent",
  "org.sonatype.oss:oss-parent",
];

/** The goals that put the top folder into a property, and the parameter that names it. */
const TOP_FOLDER_GOALS = [
  { plugin: "directory-maven-plugin", goal: "highest-basedir", parameter: "property" },
  { plugin: "directory-maven-plugin", goal: "execution-root", parameter: "property" },
  { plugin: "build-helper-maven-plugin", goal: "rootlocation", parameter: "rootLocationProperty" },
];

/** A module's POM with its parents and profiles. It keeps track of the uncertain profiles that its answers rest on. */
export class Model {
  readonly parts: Part[];
  readonly invocation: MavenInvocation;
  readonly uncertainProfiles = new Set<string>();
  /** The properties into which a plugin puts the top folder. */
  private readonly setToTop = lazy(() =>
    TOP_FOLDER_GOALS.flatMap(({ plugin, goal, parameter }) =>
      this.executions(plugin, goal).flatMap(({ configurations }) =>
        configurations.map((each) => textAt(each, parameter)),
      ),
    ),
  );

  constructor(
    /** The module's own POM, as it is in the repository. */
    readonly pom: Pom,
    /** Where Maven is started. */
    readonly top: string,
    /** What Maven made of it, if it was asked. */
    readonly effective?: EffectivePom,
  ) {
    this.invocation = invocationFor(pom);
    this.parts = effective
      ? [{ xml: effective.xml, pom, activity: "active" }]
      : partsOf(pom, this.invocation);
  }

  /** The coordinates of a parent whose content is unknown. */
  get unseenParent(): string | undefined {
    const parent = this.effective ? undefined : withParents(this.pom).at(-1)?.remoteParent;
    return HARMLESS_PARENTS.some((id) => parent?.startsWith(`${id}:`)) ? undefined : parent;
  }

  /** What the parts that are in effect hold, strongest first. */
  select<Item>(find: (part: Part) => Item[]): Item[] {
    return this.parts.flatMap((part) => {
      const found = find(part);
      if (found.length > 0 && !isCertain(part.activity)) this.uncertainProfiles.add(idOf(part));
      return isInEffect(part) ? found : [];
    });
  }

  /** A plugin's declarations below a path such as `build`, strongest first. */
  declarations(path: string, artifact: string): Xml[] {
    return this.select((part) => declarationsIn(part, path, artifact, this.pom));
  }

  /** The executions of a plugin that run a goal. One that is only managed has none. */
  executions(artifact: string, goal: string): PluginExecution[] {
    const mentionsGoal = ({ xml }: Part) => all(xml, "build").some((build) => mentions(build, goal));
    // A profile that has the plugin for other goals should not count as uncertain.
    if (!this.parts.some(mentionsGoal)) return [];
    const declared = this.declarations("build", artifact);
    const managed = declared.length > 0 ? this.declarations("build/pluginManagement", artifact) : [];
    return executionsIn([...declared, ...managed]).filter(({ goals }) => goals.includes(goal));
  }

  /** A property's value, before its own placeholders are filled in. */
  property(name: string): string | undefined {
    const { pom } = this;
    if (BASEDIR.test(name)) return pom.folder;
    if (OF_PARENT.test(name))
      return pom.parent && new Model(pom.parent, this.top).property(name.replace(".parent", ""));
    if (TOP_FOLDER.test(name)) return this.top;
    if (PROJECT_FOLDER.test(name)) return projectFolderOf(this.top, pom.root);
    const stated = this.invocation.properties.get(name) ?? this.declaredProperty(name) ?? this.field(name);
    if (stated !== undefined) return stated;
    return this.setToTop().includes(name) ? this.top : undefined;
  }

  /** Fills in `${…}`, and leaves those that only a running build knows. */
  fill(text: string, depth = 0): string {
    return text.replace(PLACEHOLDER, (placeholder, name: string) => {
      const value = depth < MAX_NESTING ? this.property(name) : undefined;
      return value === undefined ? placeholder : this.fill(value, depth + 1);
    });
  }

  private declaredProperty(name: string): string | undefined {
    const values = this.select(({ xml }) => all(all(xml, "properties")[0], name));
    return values.find((value) => typeof value === "string");
  }

  /** The element that a name such as `project.build.directory` refers to. */
  private field(name: string): string | undefined {
    const path = FIELD_OF_PROJECT.exec(name)?.[1]?.replaceAll(".", "/");
    if (!path) return undefined;
    const conventions: Record<string, string | undefined> = {
      "build/directory": join(this.pom.folder, "target"),
      "build/sourceDirectory": join(this.pom.folder, "src/main/java"),
      "build/testSourceDirectory": join(this.pom.folder, "src/test/java"),
    };
    const paths = FIELDS_FROM_PARENT.includes(path) ? [path, `parent/${path}`] : [path];
    const [stated] = this.select(({ xml }) => paths.flatMap((each) => textAt(xml, each) ?? []));
    return stated ?? conventions[path];
  }
}
