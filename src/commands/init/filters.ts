/** The modules that say where the learned checks do not apply. */

import { groupBy, unique, uniqueBy } from "../../system/collections.ts";
import type { Choice } from "./choice.ts";
import { patternFor, testPattern } from "./paths.ts";
import type { Project } from "./project.ts";
import type { XmlModule } from "./xml.ts";

export interface Filter extends XmlModule {
  about: string;
}

/** Where a module of a check does not apply. */
interface Exception {
  check: string;
  about: string;
  /** The properties of its filter. */
  where: Record<string, string>;
}

/** Silences checks from a line that matches `off` until one that matches `on`. An XPath filter would be exact, but slow. */
function between(about: string, checks: string, off: string, on: string): Filter {
  const properties = { checkFormat: checks, offCommentFormat: off, onCommentFormat: on };
  return { about, name: "SuppressWithPlainTextCommentFilter", properties };
}

/** What may stand before the quotes that open a text block. */
const OPENS_TEXT_BLOCK = String.raw`^(?!\s*(\*|//))(.*([=(,+?:>{]|return|yield))?\s*"""\s*$`;

/** Good code that some checks would report. It says nothing about a style, so the evidence leaves it out too. */
export const GOOD_CODE: Filter[] = [
  between(
    "Layout is not checked where the formatter is switched off",
    "indentation|whitespace|regexp|Curly|Braces|LineLength|OneStatement|AnnotationLocation",
    "/[/*].*(@formatter|spotless):off",
    "/[/*].*(@formatter|spotless):on",
  ),
  // Quotes alone on their line may also close a block. Then a call or the next member shows that code has resumed.
  between(
    "The content of a text block is data",
    "LineLength|FileTabCharacter|RegexpSingleline",
    OPENS_TEXT_BLOCK,
    String.raw`"""\s*\S|[^\s=(,+?:>{]"""|^\s*(\.\w+\(|@[A-Z]|(public|protected|private) )`,
  ),
  between(
    "Checkstyle misjudges the indent after some forms of case, switch, {{ and text block, up to the next empty line",
    "\\.IndentationCheck",
    String.raw`^\s*((case|default)\b.*(:\s*\w.*;|->$)|when |"""|[-+?:|&.].*\bswitch ?\(|.*\) ?\{\{$)`,
    String.raw`^\s*$`,
  ),
  between(
    "A private object that is made with new may have state, so it need not be named like a constant",
    "ConstantName",
    "private static final .* = new [A-Z]",
    "static |interface ",
  ),
  // Every check that reads Javadoc reports these as its own, even UnusedImports, and `<name@example.com>` is enough.
  {
    about: "A comment that Checkstyle cannot parse as Javadoc breaks none of these rules",
    name: "SuppressionSingleFilter",
    properties: { message: "^Javadoc comment at column|^Unclosed HTML tag" },
  },
];

const ON_PURPOSE =
  'Code is not checked between the comments CHECKSTYLE:OFF and CHECKSTYLE:ON, or under @SuppressWarnings("checkstyle:Name")';

export const WARNINGS_HOLDER: Filter = {
  about: "For SuppressWarningsFilter, below",
  name: "SuppressWarningsHolder",
};

export function filtersFor(
  taken: Choice[],
  ids: Map<Choice, string>,
  { sources, exemptions }: Pick<Project, "sources" | "exemptions">,
): Filter[] {
  return [
    ...exemptions.map(({ what, names, fileName }) => ({
      about: `Not checked: ${what}`,
      name: "BeforeExecutionExclusionFileFilter",
      properties: { fileNamePattern: fileName ? patternFor([fileName], []) : patternFor(names, sources) },
    })),
    ...silencing(taken, ids, testPattern(sources)),
    ...uniqueBy(taken, ({ candidate }) => candidate.skips).flatMap(({ check, candidate: { skips } }) =>
      skips ? between(skips.about, `\\.${check}Check`, skips.off, skips.on) : [],
    ),
    ...GOOD_CODE,
    { about: ON_PURPOSE, name: "SuppressWithPlainTextCommentFilter" },
    { about: ON_PURPOSE, name: "SuppressWarningsFilter" },
  ];
}

/** Whether it has an exception that another module of its check lacks, so that a filter must name it by an id. */
export function needsId(choice: Choice, taken: Choice[]): boolean {
  return exceptionsOf(choice, "").some((exception) => !isOfWholeCheck(exception, taken, ""));
}

function isOfWholeCheck({ check, where }: Exception, taken: Choice[], tests: string): boolean {
  const isSame = (other: Exception) => JSON.stringify(other.where) === JSON.stringify(where);
  return taken.every((other) => other.check !== check || exceptionsOf(other, tests).some(isSame));
}

function exceptionsOf(
  { check, reach, setting: { ignores }, candidate: { area } }: Choice,
  tests: string,
): Exception[] {
  const exceptions: Omit<Exception, "check">[] = [];
  if (reach === "all but tests")
    exceptions.push({ about: "These rules leave the tests out", where: { files: tests } });
  if (reach === "only tests")
    exceptions.push({ about: "These rules are for the tests alone", where: { files: `^(?!.*${tests})` } });
  if (area) exceptions.push({ about: `These rules hold only ${area.words}`, where: { files: area.outside } });
  if (ignores && !(ignores.isForTests && reach === "all but tests")) {
    const where = { message: ignores.messages.source, ...(ignores.isForTests && { files: tests }) };
    exceptions.push({ about: ignores.about, where });
  }
  return exceptions.map((exception) => ({ ...exception, check }));
}

/** Checks with the same exception share a filter. */
function silencing(taken: Choice[], ids: Map<Choice, string>, tests: string): Filter[] {
  const exceptions = taken.flatMap((choice) =>
    exceptionsOf(choice, tests).map((exception) => ({
      ...exception,
      id: isOfWholeCheck(exception, taken, tests) ? undefined : ids.get(choice),
    })),
  );
  return [...groupBy(exceptions, ({ where, id }) => JSON.stringify([where, id])).values()].map((group) => {
    const [{ about, where, id }] = group;
    const checks = unique(group.map(({ check }) => check));
    const selector: Record<string, string> = id
      ? { id }
      : { checks: `\\.${checks.length > 1 ? `(${checks.join("|")})` : checks}Check$` };
    return { about, name: "SuppressionSingleFilter", properties: { ...selector, ...where } };
  });
}
