import type { Rule } from "../checkstyle/violation.ts";
import type { Fixer } from "./fixer.ts";
import { arrayTypeStyle } from "./fixers/array-type-style.ts";
import { commentsIndentation } from "./fixers/comments-indentation.ts";
import { emptyLines } from "./fixers/empty-lines.ts";
import { emptyStatement } from "./fixers/empty-statement.ts";
import { finalLocal } from "./fixers/final-local.ts";
import { finalNewline } from "./fixers/final-newline.ts";
import { finalParameter } from "./fixers/final-parameter.ts";
import { redundantImport, unusedImport } from "./fixers/imports.ts";
import { indentation } from "./fixers/indentation.ts";
import { leftCurly } from "./fixers/left-curly.ts";
import { modifierOrder } from "./fixers/modifier-order.ts";
import { needBraces } from "./fixers/need-braces.ts";
import { operatorWrap } from "./fixers/operator-wrap.ts";
import { redundantModifier } from "./fixers/redundant-modifier.ts";
import { rightCurly } from "./fixers/right-curly.ts";
import { singleSpace } from "./fixers/single-space.ts";
import { spacing } from "./fixers/spacing.ts";
import { tabs } from "./fixers/tabs.ts";
import { trailingSpace } from "./fixers/trailing-space.ts";
import { upperEll } from "./fixers/upper-ell.ts";
import { wrapParameters } from "./fixers/wrap-parameters.ts";

export const FIXERS: Record<string, Fixer> = {
  ArrayBracketNoWhitespace: spacing,
  ArrayTypeStyle: arrayTypeStyle,
  CommentsIndentation: commentsIndentation,
  EmptyLineSeparator: emptyLines,
  EmptyStatement: emptyStatement,
  FileTabCharacter: tabs,
  FinalLocalVariable: finalLocal,
  FinalParameters: finalParameter,
  GenericWhitespace: spacing,
  GoogleRightCurly: rightCurly,
  Indentation: indentation,
  LeftCurly: leftCurly,
  MethodParamPad: spacing,
  ModifierOrder: modifierOrder,
  NeedBraces: needBraces,
  NewlineAtEndOfFile: finalNewline,
  NoWhitespaceAfter: spacing,
  NoWhitespaceBefore: spacing,
  OperatorWrap: operatorWrap,
  ParenPad: spacing,
  RedundantImport: redundantImport,
  RedundantModifier: redundantModifier,
  Regexp: trailingSpace,
  RegexpMultiline: trailingSpace,
  RegexpSingleline: trailingSpace,
  RegexpSinglelineJava: trailingSpace,
  RightCurly: rightCurly,
  SingleSpaceSeparator: singleSpace,
  TypecastParenPad: spacing,
  UnusedImports: unusedImport,
  UpperEll: upperEll,
  WhitespaceAfter: spacing,
  WhitespaceAround: spacing,
};

/** For violations that a fix itself causes. They are too crude to offer on their own. */
const REPAIRS: Record<string, Fixer> = { ...FIXERS, LineLength: wrapParameters };

export function fixerFor({ check, className }: Rule, path: string, asRepair = false): Fixer | undefined {
  // A custom check may have a standard one's name; and outside Java, white space may be content.
  if (!className.startsWith("com.puppycrawl.tools.checkstyle.checks.")) return undefined;
  if (!path.endsWith(".java")) return check === "NewlineAtEndOfFile" ? finalNewline : undefined;
  return (asRepair ? REPAIRS : FIXERS)[check];
}
