import { PLUGINS } from "../own-plugins.ts";
import { CHECKSTYLE_PLUGIN, configurationsIn, executionsIn, type PluginExecution } from "./declarations.ts";
import { namesGoal } from "./flags.ts";
import type { Model } from "./model.ts";
import { beforeReplacement, isPhase } from "./phases.ts";
import { withParents } from "./pom.ts";
import { all, elementsAt, textAt, type Xml } from "./xml.ts";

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

const AGGREGATE = "checkstyle-aggregate";

/** How a module has maven-checkstyle-plugin. A `managed` one runs only when somebody names its goal. */
export interface PluginUse {
  kind: "declared" | "managed";
  /** One for each execution that checks. */
  executions: MavenPlugin[];
}

/** How an execution comes to run. */
interface Binding {
  goal: string;
  /** Nothing when it runs because somebody names the goal. */
  phase?: string;
  /** The module has executions, and none has a phase. */
  isUnbound?: boolean;
}

/** Whether the project runs `mvn checkstyle:check`. */
export function runsGoalByName({ pom }: Model): boolean {
  return (
    pom.ciCommands().some((command) => command.namesGoal) ||
    withParents(pom).some(({ xml }) => namesGoal(textAt(xml, "build/defaultGoal") ?? ""))
  );
}

export function pluginUseOf(model: Model): PluginUse | undefined {
  const declared = model.declarations("build", CHECKSTYLE_PLUGIN);
  const managed = model.declarations("build/pluginManagement", CHECKSTYLE_PLUGIN);
  const reporting = declared.length === 0 ? model.declarations("reporting", CHECKSTYLE_PLUGIN) : [];
  const declarations = [...declared, ...managed, ...reporting];
  if (declarations.length === 0 && !model.property("checkstyle.config.location")) return undefined;
  const kind = declared.length > 0 ? "declared" : "managed";
  return { kind, executions: checkingExecutions(model, declarations, kind) };
}

/** Whether the module has our plugin without `extensions`, so that the team has to unbind Checkstyle's executions. */
function needsUnbinding(model: Model): boolean {
  const [declared, managed] = ["build", "build/pluginManagement"].map((path) =>
    model.declarations(path, PLUGINS.mavenArtifact),
  ) as [Xml[], Xml[]];
  return (
    declared.length > 0 && ![...declared, ...managed].some((each) => textAt(each, "extensions") === "true")
  );
}

function checkingExecutions(model: Model, declarations: Xml[], kind: PluginUse["kind"]): MavenPlugin[] {
  const executions = executionsIn(declarations);
  const statedPhaseOf = ({ phase = "verify" }: PluginExecution) => beforeReplacement(model.fill(phase));
  const mayBePhase = (phase: string) => isPhase(phase) || phase.includes("${");
  const isStatedBound = (each: PluginExecution) => mayBePhase(statedPhaseOf(each));
  const areReplaced = !executions.some(isStatedBound) && needsUnbinding(model);
  const phaseOf = (each: PluginExecution) => (areReplaced ? "verify" : statedPhaseOf(each));
  const isBound = (each: PluginExecution) => mayBePhase(phaseOf(each));
  const running = (goal: string) =>
    executions
      .filter((each) => isBound(each) && each.goals.includes(goal))
      .map(
        (each) => new MavenPlugin(model, declarations, each.configurations, { goal, phase: phaseOf(each) }),
      );

  const checks = running("check");
  // The aggregate report does nothing in a module.
  const reports = [...running("checkstyle"), ...(model.pom.folder === model.top ? running(AGGREGATE) : [])];
  const inLifecycle = [
    ...checks,
    ...reports.filter((each) => checks.length === 0 || each.isOn("failsOnError", false)),
  ];

  // `mvn checkstyle:check` ignores all executions except the one with this id.
  const configurations = executions.find(({ id }) => id === "default-cli")?.configurations;
  const isUnbound = executions.length > 0 && !executions.some(isBound) && !runsGoalByName(model);
  const byName = new MavenPlugin(model, declarations, configurations ?? configurationsIn(declarations), {
    goal: "check",
    isUnbound,
  });
  if (inLifecycle.length === 0 || (kind === "managed" && byName.namesRules)) return [byName];
  return byName.namesRules && runsGoalByName(model) ? [...inLifecycle, byName] : inLifecycle;
}

/** maven-checkstyle-plugin as one execution in one module has it. */
export class MavenPlugin {
  constructor(
    readonly model: Model,
    private readonly declarations: Xml[],
    /** Strongest first. */
    private readonly configurations: Xml[],
    readonly binding: Binding,
  ) {}

  get isOff(): boolean {
    return this.binding.isUnbound === true || this.isOn("skip", false);
  }

  /** It checks the sources of every module of the build. */
  get isAggregate(): boolean {
    return this.binding.goal === AGGREGATE;
  }

  get namesRules(): boolean {
    return Boolean(this.parameter("configLocation") ?? this.parameter("checkstyleRules"));
  }

  parameter(name: string): string | undefined {
    const value =
      this.configurations.map((configuration) => textAt(configuration, name)).find(Boolean) ??
      USER_PROPERTIES[name]?.map((property) => this.model.property(property)).find(Boolean);
    return this.model.fill(value ?? "") || undefined;
  }

  /** A switch that refers to a property which nobody sets keeps its default. */
  isOn(name: string, byDefault: boolean): boolean {
    const value = this.parameter(name);
    return value === undefined || value.includes("${") ? byDefault : value.toLowerCase() === "true";
  }

  /** A parameter that holds elements, or text with commas. */
  listParameter(name: string): string[] | undefined {
    const elements = elementsAt(this.configurations, name);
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
