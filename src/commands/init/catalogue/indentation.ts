import { commonest } from "../../../system/collections.ts";
import { usualIndentStep } from "../../../text/indentation.ts";
import type { SourceFile } from "../sample.ts";
import { byArea, isIn } from "../stated/areas.ts";
import type { Stated, StatedStyle, StatedStyles } from "../stated/style.ts";
import {
  type Bar,
  BY_HABIT,
  type Candidate,
  MAJORITY,
  REGARDLESS,
  type Setting,
  WITHOUT_EXCEPTION,
} from "./candidate.ts";

export interface Layout {
  files: SourceFile[];
  styles: StatedStyles;
  tabWidth: number;
}

/** Code that falls below this share contradicts what the team has stated about indentation. */
const KEEPS_STATED_INDENT = 0.7;

/** What Indentation calls the parts of the block structure. Its other messages are about wrapped lines. */
const STRUCTURE =
  "(class|interface|enum|record|annotation|method|ctor|compact ctor|member) def|" +
  "if|else|for|while|do\\.\\.while|try|catch|finally|switch|case|synchronized|static initialization|block";

const WRAPPED_LINES: Setting["ignores"] = {
  messages: new RegExp(`^'(?!(${STRUCTURE})( \\w*curly| modifier| ident| type)?')`),
  about: "Only statements and declarations are held to the indent, not the lines that they wrap onto",
};

const ARRAYS_AND_RESOURCES: Setting["ignores"] = {
  messages: /^'((annotation )?array initialization|try resource)/,
  about: "Arrays and the resources of a try have several usual layouts, of which Checkstyle accepts only one",
};

const LAMBDA_IN_FIRST_CALL: Candidate["skips"] = {
  about:
    "The formatter may indent a lambda's block more than Checkstyle allows, so the rest of its method is left to it",
  off: String.raw`^\s*\w.*\(.*-> \{$`,
  on: String.raw`^ {0,4}\}$`,
};

const BRACE_BELOW_A_HEADER = /[)\w]\s*\n\s*\{\s*$/m;
const SWITCH_AND_FIRST_LABEL = /^([ \t]*)switch ?\(.*\s*\{(?:\s*\/\/.*)*\s*\n([ \t]*)(?:case|default)\b/gm;

export function indentation({ files, styles, tabWidth }: Layout): Candidate[] {
  const steps = byArea(styles, ["usesTabs", "step"], (stated, area) =>
    blocks(
      files.filter(({ path }) => isIn(area, path)),
      stated,
      tabWidth,
    ),
  );
  return [...steps, ...byArea(styles, ["usesTabs"], tabsOrSpaces)];
}

/** A formatter's layout holds whatever the old code has, since it rewrites each file that changes. */
function barFor(stated: Stated<unknown> | undefined): Bar {
  if (!stated) return BY_HABIT;
  return stated.isEnforced ? REGARDLESS : { places: KEEPS_STATED_INDENT, files: 0 };
}

function blocks(files: SourceFile[], style: StatedStyle, tabWidth: number): Candidate[] {
  const steps = files.flatMap(({ text }) => usualIndentStep(text) ?? []);
  // The width of a tab is a matter of display, which no code can contradict.
  const hasTabs = style.usesTabs?.value || (commonest(steps) === "tab" && !style.step?.isEnforced);
  const stated = hasTabs ? undefined : style.step;
  const columns = steps.map((step) => (step === "tab" ? tabWidth : step));
  const keeping = columns.filter((step) => step === stated?.value);
  const kept = keeping.length >= barFor(stated).places * columns.length ? stated : undefined;
  const step = kept?.value ?? commonest(columns) ?? tabWidth;

  // google-java-format indents a block that follows `case`. This setting allows that, but no brace below a header.
  const mayBeGoogles = style.formatter?.indentsCaseBlocks ?? step === 2;
  const withBracesBelow = files.filter(({ text }) => BRACE_BELOW_A_HEADER.test(text));
  const indentsCaseBlocks = mayBeGoogles && (kept?.isEnforced || withBracesBelow.length <= files.length / 20);
  const caseIndent = style.formatter?.isGoogleStyle || indentsLabels(files) ? step : 0;
  const settings = indentSettings({ step, caseIndent, indentsCaseBlocks }, style, barFor(kept));
  return [
    {
      check: "Indentation",
      places: "indented lines",
      isBasic: true,
      stated,
      skips: style.formatter?.hangsLambdas ? LAMBDA_IN_FIRST_CALL : undefined,
      settings: settings.map((setting) => ({ ...setting, stated: kept })),
    },
  ];
}

/** Switches are counted by themselves: they are so few of the lines that either layout would meet any bar. */
function indentsLabels(files: SourceFile[]): boolean {
  const switches = files.flatMap(({ text }) => [...text.matchAll(SWITCH_AND_FIRST_LABEL)]);
  return commonest(switches.map(([, ofSwitch, ofLabel]) => ofLabel !== ofSwitch)) ?? true;
}

function indentSettings(
  { step, caseIndent, indentsCaseBlocks }: { step: number; caseIndent: number; indentsCaseBlocks: boolean },
  { formatter }: StatedStyle,
  least: Bar,
): Setting[] {
  const wraps = formatter?.isGoogleStyle ? [2 * step] : [2 * step, step];
  const settingFor = (wrap: number, saysWrap: boolean): Setting => ({
    says:
      `Blocks are indented by ${step} columns` +
      (saysWrap ? ` and wrapped lines by at least ${wrap}` : "") +
      (caseIndent === 0 ? ", with case in line with its switch" : ""),
    properties: {
      basicOffset: step,
      ...(indentsCaseBlocks && { braceAdjustment: step }),
      caseIndent,
      lineWrappingIndentation: wrap,
      throwsIndent: step,
    },
  });
  const strict = (formatter ? [] : wraps).map((wrap) => ({
    ...settingFor(wrap, true),
    needsWrappedLines: wrap > step,
    ignores: ARRAYS_AND_RESOURCES,
    bar: wrap > step ? WITHOUT_EXCEPTION : { places: 0.995, files: 0.97 },
  }));
  // Checkstyle words some findings on wrapped lines like those on statements, so the narrower wrap is the safer one.
  const safestFirst = indentsCaseBlocks ? wraps : wraps.toReversed();
  const lenient = (bar: Bar) =>
    safestFirst.map((wrap) => ({ ...settingFor(wrap, false), ignores: WRAPPED_LINES, bar }));
  // The wraps differ in few lines, so a falling bar is what finds the better one.
  const bars = [0.999, 0.997, 0.99, 0.98, 0.95].map((places) => ({ places, files: 0 }));
  // In a project of two minds, a change to a file in the rarer style must not fail.
  const advice = lenient(MAJORITY).map((setting) => ({ ...setting, isAdvice: true }));
  return [...strict, ...[...bars, least].flatMap(lenient), ...advice];
}

function tabsOrSpaces({ usesTabs }: StatedStyle): Candidate[] {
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
    { ...lenient, stated, bar: barFor(stated) },
  ];
  const withSpaces = pair(noTabs, spaces, usesTabs?.value === false ? usesTabs : undefined);
  const withTabs = pair(onlyTabs, tabs, usesTabs?.value === true ? usesTabs : undefined);
  return [
    {
      check: "RegexpSinglelineJava",
      places: "indented lines",
      isBasic: true,
      stated: usesTabs,
      settings: usesTabs?.value ? [...withTabs, ...withSpaces] : [...withSpaces, ...withTabs],
    },
  ];
}
