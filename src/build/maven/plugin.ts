import { unique } from "../../system/collections.ts";
import { activeParts, all, interpolate, type Pom, propertyIn, textAt, withParents, type Xml } from "./pom.ts";

/** The user properties that stand in for parameters which a POM does not set. */
const USER_PROPERTIES: Record<string, string[]> = {
  configLocation: ["checkstyle.config.location"],
  suppressionsLocation: ["checkstyle.suppressions.location"],
  suppressionsFileExpression: ["checkstyle.suppression.expression"],
  headerLocation: ["checkstyle.header.file"],
  propertiesLocation: ["checkstyle.properties.location"],
  includes: ["checkstyle.includes"],
  excludes: ["checkstyle.excludes"],
  resourceIncludes: ["checkstyle.resourceIncludes"],
  resourceExcludes: ["checkstyle.resourceExcludes"],
  includeResources: ["checkstyle.includeResources"],
  includeTestResources: ["checkstyle.includeTestResources"],
  inputEncoding: ["encoding", "project.build.sourceEncoding"],
  skip: ["checkstyle.skip"],
};

const idOf = (execution: Xml | undefined): string => textAt(execution, "id") ?? "default";
const runsCheck = (execution: Xml): boolean => all(execution, "goals/goal").includes("check");

/** maven-checkstyle-plugin as one module has it, after inheritance. */
export class MavenPlugin {
  /** Strongest first. */
  private readonly configurations: Xml[];
  private readonly executions: Xml[];
  /** All its executions have the phase `none`. */
  readonly isUnbound: boolean;

  private constructor(
    readonly pom: Pom,
    /** Where Maven is started. */
    readonly top: string,
    private readonly declarations: Xml[],
    execution?: string,
  ) {
    const declared = declarations.flatMap((plugin) => all(plugin, "executions/execution"));
    const phaseOf = (id: string) =>
      declared.map((each) => idOf(each) === id && textAt(each, "phase")).find(Boolean);
    this.executions = declared.filter((each) => phaseOf(idOf(each)) !== "none");
    this.isUnbound = declared.length > 0 && this.executions.length === 0;
    const followed = execution ?? idOf(this.executions.find(runsCheck) ?? this.executions[0]);
    const parts = this.executions.filter((each) => idOf(each) === followed);
    this.configurations = [...parts, ...declarations].flatMap((element) => all(element, "configuration"));
  }

  static of(pom: Pom, top: string): MavenPlugin | undefined {
    const declaredIn = (partsOf: (pom: Pom) => Xml[], path: string) =>
      withParents(pom).flatMap((each) =>
        partsOf(each)
          .flatMap((part) => all(part, `${path}/plugins/plugin`))
          .filter((plugin) => textAt(plugin, "artifactId") === "maven-checkstyle-plugin")
          .filter((plugin) => each === pom || textAt(plugin, "inherited") !== "false"),
      );
    const profiles = ({ xml }: Pom) => all(xml, "profiles/profile");
    const used =
      [declaredIn(activeParts, "build"), declaredIn(profiles, "build")].find(({ length }) => length > 0) ??
      [];
    const declarations = [...used, ...declaredIn(activeParts, "build/pluginManagement")];
    if (used.length === 0) declarations.push(...declaredIn(activeParts, "reporting"));
    const configured = declarations.length > 0 || propertyIn(pom, "checkstyle.config.location", top);
    return configured ? new MavenPlugin(pom, top, declarations) : undefined;
  }

  /** The plugin as each of its checking executions has it, this one first. */
  get perExecution(): MavenPlugin[] {
    const others = unique(this.executions.filter(runsCheck).map(idOf)).slice(1);
    return [this, ...others.map((id) => new MavenPlugin(this.pom, this.top, this.declarations, id))];
  }

  fill(text: string): string {
    return interpolate(text, this.pom, this.top);
  }

  parameter(name: string): string | undefined {
    const value =
      this.configurations.map((configuration) => textAt(configuration, name)).find(Boolean) ??
      USER_PROPERTIES[name]?.map((property) => propertyIn(this.pom, property, this.top)).find(Boolean);
    return value && this.fill(value);
  }

  /** A parameter that holds elements, or text with commas. */
  listParameter(name: string): string[] | undefined {
    const elements = this.configurations
      .map((each) => all(each, `${name}/*`))
      .find(({ length }) => length > 0);
    const items = elements?.map((element) => this.fill(`${element}`)) ?? this.parameter(name)?.split(",");
    return items?.map((item) => item.trim()).filter(Boolean);
  }

  get version(): string | undefined {
    const version = this.declarations.map((plugin) => textAt(plugin, "version")).find(Boolean);
    return version && this.fill(version);
  }

  /** By `group:artifact`, the version and then any classifier. */
  get dependencies(): Map<string, string> {
    const declared = this.declarations
      .toReversed()
      .flatMap((plugin) => all(plugin, "dependencies/dependency"));
    const joined = (dependency: Xml, parts: string[]) =>
      this.fill(parts.flatMap((part) => textAt(dependency, part) ?? []).join(":"));
    return new Map(
      declared.map((each) => [
        joined(each, ["groupId", "artifactId"]),
        joined(each, ["version", "classifier"]),
      ]),
    );
  }

  /** The ids of executions whose rules are not the ones followed. */
  get otherExecutions(): string[] {
    const differs = (execution: Xml) =>
      all(execution, "configuration").some(
        (configuration) =>
          !this.configurations.includes(configuration) &&
          ["configLocation", "checkstyleRules"].some((name) => {
            const value = textAt(configuration, name);
            return value !== undefined && this.fill(value) !== this.parameter(name);
          }),
      );
    return this.executions.filter(differs).map(idOf);
  }
}
