import type { ViolationKind } from "../checkstyle/violation.ts";
import type { Fixer } from "./fixer.ts";
import { annotationLocation } from "./fixers/annotation-location.ts";
import { annotationStyle } from "./fixers/annotation-style.ts";
import { arrayTypeStyle } from "./fixers/array-type-style.ts";
import { commentStart } from "./fixers/comment-start.ts";
import { commentsIndentation } from "./fixers/comments-indentation.ts";
import { multipleDeclarations } from "./fixers/declarations.ts";
import { emptyLines } from "./fixers/empty-lines.ts";
import { emptyStatement } from "./fixers/empty-statement.ts";
import { finalClass } from "./fixers/final-class.ts";
import { finalLocal } from "./fixers/final-local.ts";
import { finalNewline } from "./fixers/final-newline.ts";
import { finalParameter } from "./fixers/final-parameter.ts";
import { header } from "./fixers/header.ts";
import { importOrder } from "./fixers/import-order.ts";
import { starImport, surplusImport } from "./fixers/imports.ts";
import { indentation } from "./fixers/indentation.ts";
import {
  asteriskAlignment,
  contentLocation,
  leadingAsterisk,
  lineBeforeTags,
  singleLineJavadoc,
  spaceAfterAsterisk,
  tagContinuation,
  tagOrder,
} from "./fixers/javadoc.ts";
import { paragraph } from "./fixers/javadoc-paragraph.ts";
import { javadocPosition } from "./fixers/javadoc-position.ts";
import { summary } from "./fixers/javadoc-summary.ts";
import { leftCurly } from "./fixers/left-curly.ts";
import { lineLength } from "./fixers/line-length.ts";
import { localName } from "./fixers/local-name.ts";
import { MODIFIERS, modifierOrder } from "./fixers/modifier-order.ts";
import { needBraces } from "./fixers/need-braces.ts";
import { oneStatement } from "./fixers/one-statement.ts";
import { operatorWrap } from "./fixers/operator-wrap.ts";
import { patternSpace } from "./fixers/pattern-space.ts";
import { surplusSeparator, trailingComma, unnecessaryParentheses } from "./fixers/punctuation.ts";
import { redundantModifier } from "./fixers/redundant-modifier.ts";
import { requireThis } from "./fixers/require-this.ts";
import { rightCurly } from "./fixers/right-curly.ts";
import { singleSpace } from "./fixers/single-space.ts";
import { spacing } from "./fixers/spacing.ts";
import { tabs } from "./fixers/tabs.ts";
import { upperEll } from "./fixers/upper-ell.ts";
import {
  type Guarantee,
  inAnyCase,
  onlyComments,
  onlyLayout,
  onlyLineOrder,
  onlyNarrowerImports,
  onlyQualifiers,
  onlySpellingOfNames,
  onlySplitDeclarations,
  sameBut,
} from "./proof/guarantees.ts";

/**
 * Fixes take a line in this order. Where a block's brace stands decides how Checkstyle wants the block indented. A line
 * gets its indentation before anything copies that, and is wrapped once nothing else changes its length.
 */
export const STAGES = ["braces", "constructs", "margins", "within lines", "wrapping"] as const;

/** A fixer, and what its edits are held to. */
export interface Remedy {
  fixer: Fixer;
  guarantee: Guarantee;
  stage: (typeof STAGES)[number];
  /** The check alone says little about whether there is a fix. Such a fixer needs no tree, so an estimate asks it. */
  oftenDeclines: boolean;
  /** Only the fixer of the project's own header may touch a licence. */
  isForHeader: boolean;
}

function usually(fixer: Fixer, guarantee = onlyLayout): Remedy {
  return { fixer, guarantee, stage: "within lines", oftenDeclines: false, isForHeader: false };
}

function sometimes(fixer: Fixer, guarantee = onlyLayout): Remedy {
  return { ...usually(fixer, guarantee), oftenDeclines: true };
}

const onlyFinal = sameBut({ tokens: /^final$/ });
const onlyModifiers = sameBut({ tokens: new RegExp(`^(${MODIFIERS.join("|")})$`) });
const onlySeparators = sameBut({ tokens: /^[;,]$/ });
const onlyPunctuation = sameBut({ prose: /<\/?p>|[.。]/gi });
const nameRemedy = usually(localName, onlySpellingOfNames);
const headerRemedy = { ...usually(header, onlyComments), isForHeader: true };

export const REMEDIES: Record<string, Remedy> = {
  AbbreviationAsWordInName: { ...nameRemedy, oftenDeclines: true },
  AnnotationLocation: usually(annotationLocation),
  AnnotationUseStyle: usually(annotationStyle, sameBut({ tokens: /^(value|[=,(){}])$/ })),
  ArrayBracketNoWhitespace: usually(spacing),
  ArrayTrailingComma: usually(trailingComma, onlySeparators),
  ArrayTypeStyle: usually(arrayTypeStyle, sameBut({ tokens: /^[[\]]$/ })),
  AtclauseOrder: sometimes(tagOrder, onlyLineOrder),
  AvoidStarImport: usually(starImport, onlyNarrowerImports),
  CatchParameterName: nameRemedy,
  CommentsIndentation: { ...usually(commentsIndentation), stage: "margins" },
  CustomImportOrder: usually(importOrder, onlyLineOrder),
  EmptyForInitializerPad: usually(spacing),
  EmptyForIteratorPad: usually(spacing),
  EmptyLineSeparator: usually(emptyLines),
  EmptyStatement: usually(emptyStatement, onlySeparators),
  FileTabCharacter: { ...usually(tabs), stage: "margins" },
  FinalClass: usually(finalClass, onlyFinal),
  FinalLocalVariable: usually(finalLocal, onlyFinal),
  FinalParameters: usually(finalParameter, onlyFinal),
  GenericWhitespace: usually(spacing),
  GoogleRightCurly: usually(rightCurly),
  Header: headerRemedy,
  ImportOrder: usually(importOrder, onlyLineOrder),
  Indentation: { ...usually(indentation), stage: "constructs" },
  InvalidJavadocPosition: usually(javadocPosition),
  JavadocContentLocation: sometimes(contentLocation),
  JavadocLeadingAsteriskAlign: { ...sometimes(asteriskAlignment), stage: "margins" },
  JavadocMissingLeadingAsterisk: sometimes(leadingAsterisk),
  JavadocMissingWhitespaceAfterAsterisk: sometimes(spaceAfterAsterisk),
  JavadocParagraph: sometimes(paragraph, onlyPunctuation),
  JavadocStyle: sometimes(summary, onlyPunctuation),
  JavadocTagContinuationIndentation: sometimes(tagContinuation),
  LambdaParameterName: nameRemedy,
  LeftCurly: { ...usually(leftCurly), stage: "braces" },
  LineLength: { ...sometimes(lineLength, sameBut({ cutsStrings: true })), stage: "wrapping" },
  LocalFinalVariableName: nameRemedy,
  LocalVariableName: nameRemedy,
  MatchXpath: sometimes(commentStart),
  MethodParamPad: usually(spacing),
  ModifierOrder: usually(modifierOrder, onlyModifiers),
  MultipleVariableDeclarations: usually(multipleDeclarations, onlySplitDeclarations),
  NeedBraces: usually(needBraces, sameBut({ tokens: /^[{}]$/ })),
  NewlineAtEndOfFile: usually(finalNewline),
  NoArrayTrailingComma: usually(surplusSeparator, onlySeparators),
  NoEnumTrailingComma: usually(surplusSeparator, onlySeparators),
  NoWhitespaceAfter: usually(spacing),
  NoWhitespaceBefore: usually(spacing),
  NoWhitespaceBeforeCaseDefaultColon: usually(spacing),
  OneStatementPerLine: usually(oneStatement),
  OperatorWrap: usually(operatorWrap),
  ParenPad: usually(spacing),
  RedundantImport: usually(surplusImport, onlyNarrowerImports),
  RedundantModifier: usually(redundantModifier, onlyModifiers),
  Regexp: sometimes(patternSpace),
  RegexpHeader: headerRemedy,
  RegexpMultiline: sometimes(patternSpace),
  RegexpSingleline: sometimes(patternSpace),
  RegexpSinglelineJava: sometimes(patternSpace),
  RequireEmptyLineBeforeBlockTagGroup: usually(lineBeforeTags),
  RequireThis: usually(requireThis, onlyQualifiers),
  RightCurly: usually(rightCurly),
  SeparatorWrap: usually(operatorWrap),
  SingleLineJavadoc: sometimes(singleLineJavadoc),
  SingleSpaceSeparator: usually(singleSpace),
  SummaryJavadoc: sometimes(summary, inAnyCase(onlyPunctuation)),
  TodoComment: sometimes(commentStart, sameBut({ prose: /\btodo( ?:| -)?/gi })),
  TypecastParenPad: usually(spacing),
  UnnecessaryParentheses: sometimes(unnecessaryParentheses, sameBut({ tokens: /^[()]$/ })),
  UnnecessarySemicolonAfterOuterTypeDeclaration: usually(surplusSeparator, onlySeparators),
  UnnecessarySemicolonAfterTypeMemberDeclaration: usually(surplusSeparator, onlySeparators),
  UnnecessarySemicolonInEnumeration: usually(surplusSeparator, onlySeparators),
  UnnecessarySemicolonInTryWithResources: usually(surplusSeparator, onlySeparators),
  UnusedImports: usually(surplusImport, onlyNarrowerImports),
  UpperEll: usually(upperEll, sameBut({ tokens: /^\d.*[lL]$/ })),
  VariableDeclarationUsageDistance: usually(finalLocal, onlyFinal),
  WhitespaceAfter: usually(spacing),
  WhitespaceAround: usually(spacing),
  WhitespaceBeforeEmptyBody: usually(spacing),
};

/** Outside Java there are no tokens to compare. */
const OUTSIDE_JAVA: Record<string, Remedy> = {
  NewlineAtEndOfFile: usually(finalNewline, (before, after) => before.trimEnd() === after.trimEnd()),
};

/** Every Javadoc check reports these in place of its own violations. */
const UNREADABLE_JAVADOC = /^javadoc\.(parse\.|missed\.html\.close|wrong\.singleton|unclosedHtml)/;

export function remedyFor({ check, className, key }: ViolationKind, path: string): Remedy | undefined {
  if (UNREADABLE_JAVADOC.test(key)) return undefined;
  // A custom check may have a standard one's name; and outside Java, white space may be content.
  if (!className.startsWith("com.puppycrawl.tools.checkstyle.checks.")) return undefined;
  return (path.endsWith(".java") ? REMEDIES : OUTSIDE_JAVA)[check];
}
