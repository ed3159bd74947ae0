import { activeParts, all, interpolate, lineage, type Pom, propertyIn, textAt, type Xml } from "./pom.ts";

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

/** maven-checkstyle-plugin as one module has it, after inheritance. */
export class MavenPlugin {
  /** Strongest first. */
  private readonly configurations: Xml[];
  private readonly executions: Xml[];

  private constructor(
    readonly pom: Pom,
    /** Where Maven is started. */
    readonly top: string,
    private readonly declarations: Xml[],
  ) {
    this.executions = declarations
      .flatMap((plugin) => all(plugin, "executions/execution"))
      .filter((execution) => textAt(execution, "phase") !== "none");
    const idOf = (execution: Xml | undefined) => textAt(execution, "id");
    const checking = this.executions.find((execution) => all(execution, "goals/goal").includes("check"));
    const main = this.executions.filter(
      (execution) => idOf(execution) === idOf(checking ?? this.executions[0]),
    );
    this.configurations = [...main, ...declarations].flatMap((element) => all(element, "configuration"));
  }

  static of(pom: Pom, top: string): MavenPlugin | undefined {
    const declaredIn = (partsOf: (pom: Pom) => Xml[], path: string) =>
      lineage(pom).flatMap((each) =>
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
    return this.executions.filter(differs).map((execution) => textAt(execution, "id") ?? "default");
  }
}
