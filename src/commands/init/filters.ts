/** The modules that say where the learned checks do not apply. */

import type { Choice, Reach } from "./choice.ts";
import { foreignPattern, testPattern } from "./paths.ts";
import type { Project } from "./project.ts";
import { GENERATED_MARK } from "./sample.ts";
import type { XmlModule } from "./xml.ts";

export interface Filter extends XmlModule {
  about: string;
}

/** Code that its authors keep from their formatter says nothing about their style, and is not held to it. */
export const FORMATTER_OFF: Filter = {
  about: "Layout is not checked where the formatter is switched off",
  name: "SuppressionCommentFilter",
  properties: {
    offCommentFormat: "@formatter:off",
    onCommentFormat: "@formatter:on",
    checkFormat: "\\.(indentation|whitespace|blocks)\\.",
  },
};

/** Every check that reads Javadoc reports these as its own, even UnusedImports, and `<name@example.com>` is enough. */
export const JAVADOC_PARSE_ERRORS: Filter = {
  about: "A comment that Checkstyle cannot parse as Javadoc breaks none of these rules",
  name: "SuppressionSingleFilter",
  properties: { message: "^Javadoc comment at column|^Unclosed HTML tag" },
};

export const FILTERS_IN_TREE_WALKER: Filter[] = [
  {
    about: 'Lets @SuppressWarnings("checkstyle:NeedBraces") silence a check in one declaration',
    name: "SuppressWarningsHolder",
  },
  FORMATTER_OFF,
];

/** `ids` has one for each choice that shares its check with another, since a filter could not tell them apart by name. */
export function filtersInChecker(
  taken: Choice[],
  ids: Map<Choice, string>,
  project: Pick<Project, "sources" | "sample">,
): Filter[] {
  const foreign = foreignPattern(project.sources);
  return [
    ...taken.flatMap((choice) => messageFilter(choice, ids)),
    ...testFilters(taken, ids, testPattern(project.sources)),
    ...(foreign
      ? [excluding(foreign, "Generated code, other projects' code and the inputs of tests are not checked")]
      : []),
    ...(project.sample.generated > 0 ? [GENERATED_FILES] : []),
    excluding("module-info\\.java$", "Checkstyle before release 14 cannot parse a module declaration"),
    JAVADOC_PARSE_ERRORS,
    SWITCHED_OFF,
    { about: "Obeys @SuppressWarnings", name: "SuppressWarningsFilter" },
  ];
}

const SWITCHED_OFF: Filter = {
  about: "Nothing is checked between these two comments",
  name: "SuppressWithPlainTextCommentFilter",
  properties: { offCommentFormat: "CHECKSTYLE:OFF", onCommentFormat: "CHECKSTYLE:ON" },
};

const GENERATED_FILES: Filter = {
  about: "Nothing is checked below a comment that marks a file as generated",
  name: "SuppressWithPlainTextCommentFilter",
  properties: { offCommentFormat: GENERATED_MARK.source.replaceAll("\\/", "/") },
};

function excluding(fileNamePattern: string, about: string): Filter {
  return { about, name: "BeforeExecutionExclusionFileFilter", properties: { fileNamePattern } };
}

function namesOf(choices: Choice[]): string {
  const checks = choices.map(({ check }) => check);
  return `\\.${checks.length > 1 ? `(${checks.join("|")})` : checks[0]}Check$`;
}

function messageFilter(choice: Choice, ids: Map<Choice, string>): Filter[] {
  const { ignores } = choice.setting;
  if (!ignores) return [];
  const id = ids.get(choice);
  const properties = { ...(id ? { id } : { checks: namesOf([choice]) }), message: ignores.messages.source };
  return [{ about: ignores.about, name: "SuppressionSingleFilter", properties }];
}

function testFilters(taken: Choice[], ids: Map<Choice, string>, tests: string): Filter[] {
  const silencing = (reach: Reach, files: string, about: string): Filter[] => {
    const choices = taken.filter((choice) => choice.reach === reach);
    const byName = choices.filter((choice) => !ids.has(choice));
    const selectors: Record<string, string>[] = [
      ...(byName.length > 0 ? [{ checks: namesOf(byName) }] : []),
      ...choices.flatMap((choice) => ids.get(choice) ?? []).map((id) => ({ id })),
    ];
    return selectors.map((selector) => ({
      about,
      name: "SuppressionSingleFilter",
      properties: { ...selector, files },
    }));
  };
  return [
    ...silencing("all but tests", tests, "These checks leave the tests out"),
    ...silencing("only tests", `^(?!.*${tests})`, "These checks are for the tests alone"),
  ];
}
