/** What a command line tells Maven. */

export interface Flags {
  /** They beat every POM's properties. */
  properties: Map<string, string>;
  /** With a leading `!` when switched off. */
  profiles: string[];
}

/** One start of Maven in the project's CI. */
export interface CiCommand extends Flags {
  /** `checkstyle:check` runs without an execution, and in modules that only manage the plugin. */
  namesGoal: boolean;
  settingsFile?: string;
}

const VALUE = String.raw`(?:"[^"]*"|'[^']*'|\$\{\{.*?\}\}|[^\s"'])*`;
const PROPERTY = new RegExp(
  String.raw`(?:^|[\s"'])(?:-D\s*|--define[\s=]+)["']?(?<name>[\w.-]+)(?:=(?<value>${VALUE}))?`,
  "g",
);
const PROFILES = /(?:^|[\s"'])(?:-P\s*|--activate-profiles[\s=]+)["']?([\w.,!?-]+)/g;
const SETTINGS_FILE = /\s(?:-s\s+|--settings[\s=]+)["']?([^\s"']+)/;
const GOAL = /\b(?<!diff-)checkstyle(-plugin(:[\d.]+)?)?:check/;
const WORKSPACE = /\$\{\{\s*github\.workspace\s*\}\}|\$\{?(GITHUB_WORKSPACE|CI_PROJECT_DIR|PWD)\b\}?/g;
const OTHER_PROGRAM = /\b(gradlew?|ant|cmake|grep|curl|wget|cp|java)\s/;
const MAVEN = /\bmvn|MAVEN/;
const PUBLISHES = /\s(deploy|release:\w+)(\s|["']|$)/;

export const namesGoal = (command: string): boolean => GOAL.test(command);

export function flagsIn(command: string): Flags {
  const properties = Array.from(command.matchAll(PROPERTY), ({ groups }): [string, string] => {
    const { name = "", value = "true" } = groups ?? {};
    return [name, value.replace(/["']/g, "")];
  });
  const profiles = Array.from(command.matchAll(PROFILES), ([, ids = ""]) => ids.split(",")).flat();
  return {
    properties: new Map(properties),
    // `-id` means the same as `!id`, and `?id` only marks a profile as optional.
    profiles: profiles.map((id) => id.replace(/^-/, "!").replace(/^\?/, "")),
  };
}

/** A release has flags of its own, which say nothing of how a pull request is checked. */
export function mavenCommandsAmong(commands: string[], root: string): CiCommand[] {
  return commands
    .filter((command) => MAVEN.test(command) || !OTHER_PROGRAM.test(command))
    .filter((command) => namesGoal(command) || !PUBLISHES.test(command))
    .map((command) => command.replace(WORKSPACE, () => root))
    .map((command) => ({
      ...flagsIn(command),
      namesGoal: namesGoal(command),
      settingsFile: MAVEN.test(command) ? SETTINGS_FILE.exec(command)?.[1] : undefined,
    }))
    .filter((each) => each.namesGoal || each.settingsFile || each.profiles.length + each.properties.size > 0);
}
