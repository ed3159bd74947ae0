import { isAtLeast, isVersion } from "../text/versions.ts";
import {
  filePath,
  invalid,
  list,
  type Option,
  type OptionType,
  oneOf,
  orElse,
  pairs,
  pathList,
  text,
  type Values,
  wholeNumber,
} from "./option-types.ts";

export const OLDEST_VERSION = "8.2";

export type Severity = "error" | "warning" | "info";

/** Gravest first. */
export const SEVERITIES: Severity[] = ["error", "warning", "info"];

export const STRATEGIES = ["impact", "introduced", "newline", "patchedline", "context", "file"] as const;

export type Strategy = (typeof STRATEGIES)[number];

const checkstyleVersion: OptionType<string | undefined> = {
  placeholder: "VERSION",
  schema: { type: ["string", "number"] },
  parse(texts, name) {
    const value = texts.at(-1)?.toLowerCase();
    if (value === undefined || value === "bundled") return value;
    if (isVersion(value) && isAtLeast(value, OLDEST_VERSION)) return value;
    throw invalid(name, value, `\`bundled\`, or a release from ${OLDEST_VERSION} on, such as 10.26.1`);
  },
};

/** The one definition of the options. action.yml, `--help`, the settings' schema and docs/options.md are made from it. */
export const OPTIONS = {
  config: {
    type: text("CONFIG"),
    description: "The Checkstyle configuration: a file, a URL, a resource on `classpath`, `google` or `sun`.",
    byDefault: "the build's, else the repository's only one, else `google`",
  },
  build: {
    type: orElse(oneOf(["auto", "read", "ask", "ignore"]), "auto"),
    description:
      "How the Maven or Gradle build is used: `auto` reads it and asks its tool when unsure, " +
      "`read` never runs it, `ask` always does, `ignore` leaves it out.",
    byDefault: "`auto`",
  },
  properties: {
    type: pairs,
    flag: "property",
    description: "`key=value` pairs for the placeholders in the configuration.",
    byDefault: "`config_loc` and the build's",
  },
  propertiesFile: { type: filePath, description: "A `.properties` file with more such pairs." },
  suppressions: {
    type: text("FILE"),
    description: "A suppressions file, applied on top of the configuration's own filters.",
    byDefault: "the build's",
  },
  checkstyleVersion: {
    type: checkstyleVersion,
    description: `A Checkstyle release from ${OLDEST_VERSION} on, or \`bundled\`.`,
    byDefault: "the build's, else `bundled`",
  },
  classpath: {
    type: pathList("ENTRIES"),
    description: "Jars, folders, globs or `group:artifact:version` with custom checks and filters.",
    byDefault: "the build's",
  },
  strategy: {
    type: oneOf(STRATEGIES),
    description:
      "What belongs to the change: `impact`, `introduced`, `newline`, `patchedline`, `context` or `file`.",
    byDefault: "`impact`",
  },
  neverSuppressedChecks: {
    type: list("CHECKS"),
    description: "Checks that are reported anywhere in a changed file.",
  },
  contextChecks: {
    type: list("CHECKS"),
    description: "Under `context`: checks that are reported when an edit lies in the flagged syntax node.",
  },
  contextParentChecks: { type: list("CHECKS"), description: "The same, for an edit in the node's parent." },
  contextAncestorChecks: {
    type: list("CHECKS"),
    description: "The same, for an edit in the enclosing block, method or class.",
  },
  worsened: {
    type: orElse(oneOf(["notice", "fail", "ignore"]), "notice"),
    description:
      "What an old size or metric violation does when its number rises: `notice`, `fail` or `ignore`.",
    byDefault: "`notice`",
  },
  uncovered: {
    type: orElse(oneOf(["notice", "fail", "ignore"]), "notice"),
    description:
      "What old code does that violates the rules only since the change edited them: `notice`, `fail` or `ignore`.",
    byDefault: "`notice`",
  },
  silenced: {
    type: orElse(oneOf(["notice", "fail", "ignore"]), "notice"),
    description:
      "What a violation does that the change's own new comment, annotation or suppression hides: `notice`, `fail` or `ignore`.",
    byDefault: "`notice`",
  },
  include: {
    type: list("GLOBS"),
    description: "The files to check.",
    byDefault: "the build's, else `**/*.java`, `**/*.properties`",
  },
  exclude: { type: list("GLOBS"), description: "Files to leave out.", byDefault: "the build's" },
  workingDirectory: {
    type: orElse(text("FOLDER"), "."),
    description: "The project's folder in a larger repository. Other paths are relative to it.",
    byDefault: "`.`",
  },
  failOn: {
    type: orElse(oneOf([...SEVERITIES, "never", "build"]), "warning"),
    description:
      "The lowest severity that fails: `error`, `warning`, `info`, `never`, or `build` for that of each rule set's own build.",
    byDefault: "`warning`",
  },
  reindent: {
    type: orElse(oneOf(["block", "file"]), "block"),
    description:
      "What fixing may re-indent where a changed line cannot move alone: a `block` of up to 50 old lines, or the whole `file`.",
    byDefault: "`block`",
  },
} satisfies Record<string, Option>;

export const DEBT_OPTIONS = {
  top: {
    type: orElse(wholeNumber, 20),
    description: "For `debt`: how many of the safest files to list, and to fix.",
    byDefault: "`20`",
  },
  only: {
    type: list("CHECKS"),
    description: "For `debt`: count, rank and fix these checks alone, by name or id.",
  },
} satisfies Record<string, Option>;

export type Settings = Values<typeof OPTIONS>;
