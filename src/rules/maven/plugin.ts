import { groupBy } from "../../system/collections.ts";
import { namesGoal } from "./ci.ts";
import type { Model } from "./model.ts";
import { withParents } from "./pom.ts";
import { isInEffect, type Part } from "./profiles.ts";
import { all, textAt, type Xml } from "./xml.ts";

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
  violationIgnore: ["checkstyle.violation.ignore"],
  violationSeverity: ["checkstyle.violationSeverity"],
  failOnViolation: ["checkstyle.failOnViolation"],
};

const idOf = (execution: Xml): string => textAt(execution, "id") ?? "default";

export const isCheckstylePlugin = (plugin: Xml): boolean =>
  textAt(plugin, "artifactId") === "maven-checkstyle-plugin";

/** How a module has maven-checkstyle-plugin. A `managed` one runs only when somebody names its goal. */
export interface PluginUse {
  kind: "declared" | "managed";
  /** One for each execution that checks. */
  executions: MavenPlugin[];
}

/** The inactive profiles that count all the same: the plugin's only home, or CI's home for further executions. */
export function optionalProfilesOf(model: Model): Part[] {
  const declaring = model.parts.filter((part) => pluginsIn(part, "build", model).length > 0);
  if (!declaring.some(isInEffect)) return declaring;
  const addsExecution = (part: Part) =>
    pluginsIn(part, "build", model).some((plugin) => all(plugin, "executions/execution/goals").length > 0);
  return declaring.filter(
    (part) =>
      !isInEffect(part) &&
      addsExecution(part) &&
      model.pom.ci().profiles.includes(`${textAt(part.xml, "id")}`),
  );
}

/** Whether the project runs `mvn checkstyle:check`. */
export function runsGoalByName({ pom }: Model): boolean {
  return (
    pom.ci().namesGoal ||
    withParents(pom).some(({ xml }) => namesGoal(textAt(xml, "build/defaultGoal") ?? ""))
  );
}

export function pluginUseOf(model: Model): PluginUse | undefined {
  const inEffect = (path: string) => model.select((part) => pluginsIn(part, path, model));
  const declared = [
    ...optionalProfilesOf(model).flatMap((part) => pluginsIn(part, "build", model)),
    ...inEffect("build"),
  ];
  const managed = inEffect("build/pluginManagement");
  const declarations = [...declared, ...managed];
  const reporting = declared.length === 0 ? inEffect("reporting") : [];
  declarations.push(...reporting);
  if (declarations.length === 0 && !model.property("checkstyle.config.location")) return undefined;
  const kind = declared.length > 0 ? "declared" : "managed";
  return { kind, executions: executionsOf(model, declarations, kind) };
}

function executionsOf(model: Model, declarations: Xml[], kind: PluginUse["kind"]): MavenPlugin[] {
  const byId = groupBy(
    declarations.flatMap((plugin) => all(plugin, "executions/execution")),
    idOf,
  );
  const bound = [...byId.values()].filter(
    (parts) => parts.map((each) => textAt(each, "phase")).find(Boolean) !== "none",
  );
  const pluginFor = (parts: Xml[]) =>
    new MavenPlugin(model, declarations, parts, byId.size > 0 && bound.length === 0);
  const running = (goal: RegExp) =>
    bound
      .filter((parts) =>
        parts.flatMap((each) => all(each, "goals/goal")).some((each) => goal.test(`${each}`)),
      )
      .map(pluginFor);

  const [checks, reports] = [running(/^check$/), running(/^checkstyle(-aggregate)?$/)];
  const inLifecycle = [
    ...checks,
    ...reports.filter((report) => checks.length === 0 || report.isOn("failsOnError", false)),
  ];
  // `mvn checkstyle:check` knows nothing of the executions.
  const byName = pluginFor(byId.get("default-cli") ?? []);
  if (inLifecycle.length === 0 || (kind === "managed" && byName.namesRules)) return [byName];
  return byName.namesRules && runsGoalByName(model) ? [...inLifecycle, byName] : inLifecycle;
}

/** The plugin's declarations in one part of a model, without what that part keeps from its children. */
function pluginsIn({ xml, pom }: Part, path: string, model: Model): Xml[] {
  const plugins = all(xml, `${path}/plugins/plugin`).filter(isCheckstylePlugin);
  if (pom === model.pom) return plugins;
  return plugins.flatMap((plugin): Xml[] => {
    const inherited = textAt(plugin, "inherited");
    const executions = all(plugin, "executions/execution").filter(
      (each) => (textAt(each, "inherited") ?? inherited) !== "false",
    );
    if (typeof plugin === "string" || (inherited === "false" && executions.length === 0)) return [];
    return [{ ...plugin, executions: [{ execution: executions }] }];
  });
}

/** maven-checkstyle-plugin as one execution in one module has it. */
export class MavenPlugin {
  /** Strongest first. */
  private readonly configurations: Xml[];

  constructor(
    readonly model: Model,
    private readonly declarations: Xml[],
    execution: Xml[],
    private readonly isUnbound: boolean,
  ) {
    this.configurations = [...execution, ...declarations].flatMap((element) => all(element, "configuration"));
  }

  get isOff(): boolean {
    return this.isUnbound || this.isOn("skip", false);
  }

  get namesRules(): boolean {
    return Boolean(this.parameter("configLocation") ?? this.parameter("checkstyleRules"));
  }

  parameter(name: string): string | undefined {
    const value =
      this.configurations.map((configuration) => textAt(configuration, name)).find(Boolean) ??
      USER_PROPERTIES[name]?.map((property) => this.model.property(property)).find(Boolean);
    return (value && this.model.fill(value)) || undefined;
  }

  /** A switch that refers to a property which nobody sets keeps its default. */
  isOn(name: string, byDefault: boolean): boolean {
    const value = this.parameter(name);
    return value === undefined || value.includes("${") ? byDefault : value.toLowerCase() === "true";
  }

  /** A parameter that holds elements, or text with commas. */
  listParameter(name: string): string[] | undefined {
    const elements = this.configurations
      .map((each) => all(each, `${name}/*`))
      .find(({ length }) => length > 0);
    const items =
      elements?.map((element) => this.model.fill(`${element}`)) ?? this.parameter(name)?.split(",");
    return items?.map((item) => item.trim()).filter(Boolean);
  }

  get version(): string | undefined {
    const version = this.declarations.map((plugin) => textAt(plugin, "version")).find(Boolean);
    return version && this.model.fill(version);
  }

  /** By `group:artifact`, the version and then any classifier. */
  get dependencies(): Map<string, string> {
    const declared = this.declarations
      .toReversed()
      .flatMap((plugin) => all(plugin, "dependencies/dependency"));
    const joined = (dependency: Xml, parts: string[]) =>
      this.model.fill(parts.flatMap((part) => textAt(dependency, part) ?? []).join(":"));
    return new Map(
      declared.map((each) => [
        joined(each, ["groupId", "artifactId"]),
        joined(each, ["version", "classifier"]),
      ]),
    );
  }
}
