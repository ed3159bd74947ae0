import { join } from "node:path";
import { type Pom, withParents } from "./pom.ts";
import { isCertain, isInEffect, type Part, partsOf } from "./profiles.ts";
import { all, textAt, type Xml } from "./xml.ts";

const TOP_FOLDER =
  /^(maven\.multiModuleProjectDirectory|user\.dir|(session|project)\.(executionRoot|root|top)Directory)$/;
const MAX_NESTING = 20;

/** A module's POM with its parents and profiles. It keeps track of the uncertain profiles that its answers rest on. */
export class Model {
  readonly parts: Part[];
  readonly uncertainProfiles = new Set<string>();

  constructor(
    /** The module's own POM, as it is in the repository. */
    readonly pom: Pom,
    /** Where Maven is started. */
    readonly top: string,
    /** What Maven made of it, if it was asked. */
    readonly effective?: Xml,
  ) {
    this.parts = effective ? [{ xml: effective, pom, activity: "active" }] : partsOf(pom);
  }

  /** The coordinates of a parent whose content is unknown. */
  get unseenParent(): string | undefined {
    const parent = this.effective ? undefined : withParents(this.pom).at(-1)?.remoteParent;
    // These two are common, and say nothing of Checkstyle.
    return /:(spring-boot-starter-parent|oss-parent):/.test(parent ?? "") ? undefined : parent;
  }

  /** What the parts that are in effect hold, strongest first. */
  select<Item>(find: (part: Part) => Item[]): Item[] {
    return this.parts.flatMap((part) => {
      const found = find(part);
      if (found.length > 0 && !isCertain(part.activity))
        this.uncertainProfiles.add(`${textAt(part.xml, "id")}`);
      return isInEffect(part) ? found : [];
    });
  }

  /** A property's value, before its own placeholders are filled in. */
  property(name: string): string | undefined {
    const { pom } = this;
    if (/^((project|pom)\.)?basedir$/.test(name)) return pom.folder;
    if (/^project\.parent\.(?!version|groupId|artifactId|relativePath)/.test(name))
      return pom.parent && new Model(pom.parent, this.top).property(name.replace(".parent", ""));
    if (TOP_FOLDER.test(name)) return this.top;
    const declared = this.select(({ xml }) => all(all(xml, "properties")[0], name));
    return (
      pom.flags.properties.get(name) ??
      declared.find((value) => typeof value === "string") ??
      this.field(name) ??
      (this.isSetToTop(name) ? this.top : undefined)
    );
  }

  /** Fills in `${…}`, and leaves those that only a running build knows. */
  fill(text: string, depth = 0): string {
    return text.replace(/\$\{([^}]+)\}/g, (placeholder, name: string) => {
      const value = depth < MAX_NESTING ? this.property(name) : undefined;
      return value === undefined ? placeholder : this.fill(value, depth + 1);
    });
  }

  /** The configurations with which any plugin runs a goal. */
  configurationsOf(goal: string): Xml[] {
    return this.select(({ xml }) =>
      all(xml, "build/plugins/plugin/executions/execution").filter((each) =>
        all(each, "goals/goal").includes(goal),
      ),
    ).flatMap((execution) => all(execution, "configuration"));
  }

  private field(name: string): string | undefined {
    const path = /^(?:project|pom)\.(.+)$/.exec(name)?.[1]?.replaceAll(".", "/");
    if (!path) return undefined;
    const conventions: Record<string, string | undefined> = {
      "build/directory": join(this.pom.folder, "target"),
      "build/sourceDirectory": "src/main/java",
      "build/testSourceDirectory": "src/test/java",
      version: textAt(this.pom.xml, "parent/version"),
      groupId: textAt(this.pom.xml, "parent/groupId"),
    };
    return this.select(({ xml }) => [textAt(xml, path) ?? []].flat())[0] ?? conventions[path];
  }

  /** Two plugins exist to put the top folder into a property. */
  private isSetToTop(name: string): boolean {
    return (
      ["highest-basedir", "execution-root"].some((goal) =>
        this.configurationsOf(goal).some((each) => textAt(each, "property") === name),
      ) || this.configurationsOf("rootlocation").some((each) => textAt(each, "rootLocationProperty") === name)
    );
  }
}
