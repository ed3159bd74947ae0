import type { StatedStyle } from "../stated-style.ts";
import { asAdvice, type Bar, BY_HABIT, type Candidate, MAJORITY, rule, type Setting } from "./candidate.ts";

export interface Layout {
  /** The columns of one level of indentation. */
  step: number;
  stated: StatedStyle;
}

/** Code that falls below this contradicts what the team has stated about indentation. */
export const KEEPS_STATED_INDENT: Bar = { places: 0.7, files: 0 };
const KEEPS_STATED_LIMIT: Bar = { places: 0.98, files: 0.7 };

const LINE_LIMITS = [80, 100, 120, 130, 140, 150, 160, 180, 200];
/** A team whose lines are longer than this keeps to no limit, and would not hold up a change for one. */
const WIDEST_MEANT_LIMIT = 160;

/** What Indentation calls the parts of the block structure. Its other messages are about wrapped lines. */
const STRUCTURE =
  "(class|interface|enum|record|annotation|method|ctor|compact ctor|member) def|" +
  "if|else|for|while|do\\.\\.while|try|catch|finally|switch|case|synchronized|static initialization|block";

const WRAPPED_LINES: Setting["ignores"] = {
  messages: new RegExp(`^'(?!(${STRUCTURE})( \\w*curly| modifier| ident| type)?')`),
  about: "Wrapped lines follow no single rule here, so only statements and declarations are held to it",
};

const ARRAYS_AND_RESOURCES: Setting["ignores"] = {
  messages: /^'((annotation )?array initialization|try resource)/,
  about: "Arrays and the resources of a try have several usual layouts, of which Checkstyle accepts only one",
};

/** The first pass compares these, to find the step that the other settings are made from. */
export function stepCandidate(step: number): Candidate {
  const properties = { basicOffset: step, caseIndent: step, lineWrappingIndentation: step };
  return {
    check: "Indentation",
    places: "indented lines",
    settings: [{ says: `${step} columns`, properties, ignores: WRAPPED_LINES }],
  };
}

export function indentation(layout: Layout): Candidate[] {
  return [
    { check: "Indentation", places: "indented lines", settings: indentationSettings(layout) },
    ...asAdvice(rule("CommentsIndentation", "Comments are indented like the code around them")),
    tabsOrSpaces(layout.stated),
  ];
}

function indentationSettings({ step, stated }: Layout): Setting[] {
  const formsWith = (wraps: number[]) =>
    wraps.flatMap((wrap) => [step, 0].map((caseIndent) => ({ wrap, caseIndent })));
  const settingFor = (
    { wrap, caseIndent }: { wrap: number; caseIndent: number },
    saysWrap: boolean,
  ): Setting => ({
    says:
      `Blocks are indented by ${step} columns` +
      (saysWrap ? ` and wrapped lines by at least ${wrap}` : "") +
      (caseIndent === 0 ? ", with case in line with its switch" : ""),
    properties: {
      basicOffset: step,
      caseIndent,
      lineWrappingIndentation: wrap,
      throwsIndent: step,
      arrayInitIndent: step,
    },
  });
  const strict = formsWith([2 * step, step]).map((form) => ({
    ...settingFor(form, true),
    needsWrappedLines: form.wrap > step,
    ignores: ARRAYS_AND_RESOURCES,
    bar: { places: 0.995, files: 0.97 },
  }));
  const lenient = (bar: Bar) =>
    formsWith([step, 2 * step]).map((form) => ({ ...settingFor(form, false), ignores: WRAPPED_LINES, bar }));
  const statedStep = stated.step?.value === step ? stated.step : undefined;
  // The forms differ in few lines, so a falling bar is what finds the best of them.
  const bars = [0.999, 0.997, 0.99, 0.98, 0.95].map((places) => ({ places, files: 0 }));
  const settings = [...strict, ...[...bars, statedStep ? KEEPS_STATED_INDENT : BY_HABIT].flatMap(lenient)];
  // In a project of two minds, a change to a file in the rarer style must not fail.
  const advice = lenient(MAJORITY).map((setting) => ({ ...setting, isAdvice: true }));
  return [...settings, ...advice].map((setting) => ({ ...setting, stated: statedStep }));
}

function tabsOrSpaces({ usesTabs }: StatedStyle): Candidate {
  const forbidding = (format: string, trait: string, says: string): Setting => ({
    says,
    trait,
    properties: { format, ignoreComments: true, message: `Indent with ${trait}.` },
  });
  const noTabs = {
    check: "FileTabCharacter",
    says: "No tab characters",
    trait: "spaces",
    properties: { eachLine: true },
  };
  const spaces = forbidding("^ *\\t", "spaces", "Code is indented with spaces");
  const onlyTabs = forbidding("^\\t* +\\t*\\S", "tabs", "Code is indented with tabs alone");
  const tabs = forbidding(
    "^ +\\t*\\S",
    "tabs",
    "Code is indented with tabs, which spaces may follow for alignment",
  );
  const pair = (strict: Setting, lenient: Setting, stated: StatedStyle["usesTabs"]): Setting[] => [
    { ...strict, stated },
    { ...lenient, stated, bar: stated ? KEEPS_STATED_INDENT : BY_HABIT },
  ];
  return {
    check: "RegexpSinglelineJava",
    places: "indented lines",
    settings: [
      ...pair(noTabs, spaces, usesTabs?.value === false ? usesTabs : undefined),
      ...pair(onlyTabs, tabs, usesTabs?.value === true ? usesTabs : undefined),
    ],
  };
}

export function lines({ stated: { lineLimit } }: Layout): Candidate[] {
  const limit = (max: number): Setting => ({
    says: `Lines have at most ${max} columns, imports, links and copyright lines aside`,
    properties: { max, ignorePattern: "^(package|import) |https?://|Copyright " },
    trait: `lines up to ${max} columns`,
  });
  const stated = lineLimit ? [{ ...limit(lineLimit.value), stated: lineLimit, bar: KEEPS_STATED_LIMIT }] : [];
  const counted = LINE_LIMITS.map((max) => ({ ...limit(max), isAdvice: max > WIDEST_MEANT_LIMIT }));
  const widest = { ...limit(Math.max(...LINE_LIMITS)), bar: BY_HABIT, isAdvice: true };
  return [
    {
      check: "LineLength",
      places: "lines",
      bar: { places: 0.999, files: 0.9 },
      onlyAdvisesTests: true,
      settings: [...stated, ...counted, widest],
    },
    ...asAdvice(
      rule(
        "RegexpSingleline",
        "No line ends in white space",
        { places: "lines" },
        {
          format: "[ \\t]+$",
          message: "The line ends in white space.",
        },
      ),
      rule("NewlineAtEndOfFile", "Files end with a line break", {}, { lineSeparator: "lf_cr_crlf" }),
    ),
    rule("OneStatementPerLine", "One statement on a line", { places: ["SEMI"] }),
  ];
}
