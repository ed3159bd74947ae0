/**
 * The checks that do not behave like the usual one. The usual check reports every occurrence, on the line that has
 * it, with one message for one fault, and the text in its message names what it is about. When it points at the first
 * token of a declaration, it is about that declaration.
 *
 * test/scope/every-check.test.ts holds each check of the bundled release to this table.
 */

export interface Traits {
  /**
   * What a violation is about:
   * - `file`: the file or its folder. The line is a placeholder.
   * - `value`: something that may stand in several places, of which Checkstyle names only the first.
   * - `declaration`: the declaration, even when Checkstyle points at an annotation on top of it.
   * - `text`: the characters on the line, even where a declaration starts.
   */
  about?: "file" | "value" | "declaration" | "text";
  /** Messages of one check that share this name describe the same fault. */
  fault?: string;
  /** The positions of the values in the message that identify it. The others describe its surroundings. */
  identifiedBy?: number[];
  /** The position of the value that grows as the violation gets worse. A list counts by its length. */
  measuredBy?: number;
  /** Of several items in a row that are out of place, only the first is named. Deleting it moves the report on. */
  passesOn?: boolean;
  /** Only an added import can cause it. After a deletion, Checkstyle may merely name other imports than before. */
  needsAddedImport?: boolean;
  /** The first occurrences in a file are allowed, so which ones are named depends on their order. */
  allowsSome?: boolean;
  /** The properties that make the check report every occurrence. It always runs with them. */
  reportsAllWith?: Record<string, string>;
  /** With those properties the check uses other message keys: for each, the key whose custom message it takes. */
  messagesFrom?: Record<string, string>;
}

const FILE: Traits = { about: "file" };
const DECLARATION: Traits = { about: "declaration" };
const TEXT: Traits = { about: "text" };
const SIZE: Traits = { measuredBy: 0, identifiedBy: [] };
const HEADER: Traits = { about: "value", fault: "header", identifiedBy: [] };
const MISPLACED: Traits = { passesOn: true, identifiedBy: [0] };
const MISPLACED_IMPORT: Traits = { ...MISPLACED, fault: "order", needsAddedImport: true };

/** A row names a package of Checkstyle's checks, a check, or a check and a message key. The more exact row wins. */
export const CHECK_TABLE: Record<string, Traits> = {
  "annotation.*": TEXT,
  "indentation.*": TEXT,
  "metrics.*": SIZE,
  "regexp.*": TEXT,
  "sizes.*": SIZE,
  "whitespace.*": TEXT,

  // About the whole file.
  FileLength: FILE,
  "JavaNCSS ncss.file": FILE,
  JavadocPackage: FILE,
  NewlineAtEndOfFile: FILE,
  NoCodeInFile: FILE,
  OuterTypeNumber: FILE,
  "PackageDeclaration missing.package.declaration": FILE,
  "Regexp required.regexp": FILE,
  "RegexpMultiline regexp.minimum": FILE,
  RegexpOnFilename: FILE,
  "RegexpSingleline regexp.minimum": FILE,
  "RegexpSinglelineJava regexp.minimum": FILE,
  Translation: FILE,

  // Reported once, however many places there are.
  Header: HEADER,
  "Header header.missing": FILE,
  MultiFileRegexpHeader: HEADER,
  "MultiFileRegexpHeader multi.file.regexp.header.missing": FILE,
  RegexpHeader: HEADER,
  "RegexpHeader header.missing": FILE,
  MultilineCommentLeadingAsteriskPresence: SIZE,
  MultipleStringLiterals: { about: "value", measuredBy: 1 },
  UniqueProperties: { about: "value", measuredBy: 1 },

  // These stop at the first tab, and at the hundredth match.
  FileTabCharacter: {
    reportsAllWith: { eachLine: "true" },
    messagesFrom: { containsTab: "file.containsTab" },
  },
  Regexp: { reportsAllWith: { errorLimit: `${2 ** 31 - 1}` } },

  // Reported from some occurrence on. For the other Regexp checks, that depends on their `maximum`.
  "AvoidModuleImport import.avoidModuleCount": { allowsSome: true },
  "AvoidStarImport import.avoidStarCount": { allowsSome: true },
  "RedundantImport import.duplicate": { allowsSome: true },
  "Regexp duplicate.regexp": { allowsSome: true },

  // About a declaration, though their package or their token says otherwise.
  EmptyLineSeparator: DECLARATION,
  FinalParameters: DECLARATION,
  MissingDeprecated: DECLARATION,
  MissingOverride: DECLARATION,
  MissingOverrideOnRecordAccessor: DECLARATION,
  MultipleVariableDeclarations: DECLARATION,

  // About an order. Their messages name a neighbour or a group too, which changes as the neighbours do.
  CustomImportOrder: MISPLACED,
  "CustomImportOrder custom.import.order": { ...MISPLACED_IMPORT, identifiedBy: [2] },
  "CustomImportOrder custom.import.order.lex": MISPLACED_IMPORT,
  "CustomImportOrder custom.import.order.nonGroup.expected": { ...MISPLACED_IMPORT, identifiedBy: [1] },
  "CustomImportOrder custom.import.order.nonGroup.import": MISPLACED_IMPORT,
  DeclarationOrder: { fault: "order" },
  ImportOrder: MISPLACED_IMPORT,
  "ImportOrder import.groups.separated.internally": { fault: "extra line", needsAddedImport: false },
  "ImportOrder import.separation": { fault: "missing line", needsAddedImport: false },
  "JavadocSeeTagOrder javadoc.seeTagOrder": MISPLACED,
  "JavadocThrowsOrder javadoc.throws.order": { ...MISPLACED, identifiedBy: [1] },
  "JavadocParamOrder javadoc.param.order": MISPLACED,
  ModuleDirectiveOrder: MISPLACED,
  "ModuleDirectiveOrder module.directive.grouping": { fault: "order" },
  "ModuleDirectiveOrder module.directive.order": { fault: "order" },
  ModuleImportOrder: MISPLACED,
  OrderedProperties: MISPLACED,
  OverloadMethodsDeclarationOrder: { passesOn: true },

  // One fault, in words that depend on the code around it.
  CommentsIndentation: { fault: "level", identifiedBy: [] },
  Indentation: { fault: "level", identifiedBy: [0] },
  ReturnCount: { ...SIZE, fault: "count" },
  VariableDeclarationUsageDistance: { fault: "distance", measuredBy: 1 },

  // Counts that stand outside the packages of the sizes and metrics, or elsewhere in the message.
  DescendantToken: { identifiedBy: [2, 3] },
  "DescendantToken descendant.token.max": { measuredBy: 0 },
  "DescendantToken descendant.token.sum.max": { measuredBy: 0 },
  LineLength: { about: "text", measuredBy: 1 },
  NestedForDepth: SIZE,
  NestedIfDepth: SIZE,
  NestedTryDepth: SIZE,
  ParameterNumber: { measuredBy: 1 },
  ThrowsCount: SIZE,
};

/** The table's settings for reporting every occurrence, in the form that the driver takes. */
export const REPORT_ALL = {
  forcedProperties: byCheckAndName(({ reportsAllWith }) => reportsAllWith),
  messageAliases: byCheckAndName(({ messagesFrom }) => messagesFrom),
};

function byCheckAndName(
  entriesOf: (traits: Traits) => Record<string, string> | undefined,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(CHECK_TABLE).flatMap(([check, traits]) =>
      Object.entries(entriesOf(traits) ?? {}).map(([name, value]) => [`${check} ${name}`, value]),
    ),
  );
}
