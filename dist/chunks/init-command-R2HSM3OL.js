import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  countsByCheck,
  newestAlongFirstParents,
  replay,
  verdictOf
} from "./chunk-JT6IOKBZ.js";
import {
  require_dist
} from "./chunk-AB64UF7C.js";
import {
  require_lib
} from "./chunk-GGAL5XNH.js";
import {
  Workspace,
  defaultBranch
} from "./chunk-KC24RORF.js";
import "./chunk-HQRAJK4Z.js";
import "./chunk-XQTFW4E4.js";
import {
  writeNewFile
} from "./chunk-ZRBAAVMQ.js";
import "./chunk-IQMJHXOC.js";
import {
  BY_NAME,
  BY_SEARCH,
  Git,
  LINES_TO_PASTE,
  PLUGINS,
  REMEDIES,
  RepositoryFiles,
  RulesUnknown,
  XMLParser,
  buildsOf,
  commitOf,
  findRuleSets,
  folderOf,
  gradleReader,
  headOnDisk,
  isBuildFile,
  isDefault,
  isSecretName,
  mavenReader,
  memoized,
  nameOf,
  namesWorkingDirectory,
  quiet,
  readFromDisk,
  selectFiles,
  shellWord,
  usualIndentStep,
  withLines,
  withPathsFrom
} from "./chunk-Y6Z6M5CL.js";
import {
  Source,
  conventionalConfig,
  count,
  escapeRegExp,
  foldersUp,
  isFile,
  namesIn,
  parseProperties,
  pathBelow,
  portablePath,
  printableLines,
  smallTextOf,
  some,
  withScratch,
  withoutComments,
  wrapped
} from "./chunk-M2M5D3JI.js";
import {
  OPTIONS,
  SCHEMA_FILE,
  SETTINGS_FILE,
  defaultsOf,
  globMatcher,
  optionName,
  readGiven,
  require_picomatch
} from "./chunk-QTG6M2DY.js";
import {
  UserError,
  chunks,
  commonest,
  compareText,
  decode,
  decodeXml,
  groupBy,
  messageOf,
  minBy,
  sumOf,
  unique,
  uniqueBy
} from "./chunk-APMJMDYY.js";
import "./chunk-GXHGKDYV.js";
import {
  __callDispose,
  __toESM,
  __using
} from "./chunk-EZB7KIZK.js";

// src/commands/init/init.ts
import { existsSync as existsSync3 } from "node:fs";
import { join as join10 } from "node:path";

// src/commands/init/catalogue/candidate.ts
var WITHOUT_EXCEPTION = { places: 1, files: 1 };
var ALWAYS = { places: 0.99, files: 0.99 };
var NEARLY_ALWAYS = { places: 0.98, files: 0.97 };
var WITH_FEW_EXCEPTIONS = { places: 0.99, files: 0.9 };
var AS_A_RULE = { places: 0.97, files: 0.7 };
var BY_HABIT = { places: 0.85, files: 0 };
var MAJORITY = { places: 0.65, files: 0 };
var REGARDLESS = { places: 0, files: 0 };
var MOSTLY = { places: 0.8, files: 0.6 };
function rule(check, says, more = {}, properties) {
  return { check, settings: [{ says, properties }], ...more };
}
function asAdvice(...candidates) {
  return candidates.map((candidate) => ({
    ...candidate,
    settings: candidate.settings.map((setting) => ({ ...setting, isAdvice: true }))
  }));
}
function allowingInTests(messages, about, candidate) {
  const ignores = { messages, about, isForTests: true };
  return { ...candidate, settings: candidate.settings.map((setting) => ({ ...setting, ignores })) };
}
function construct(name, tokens, more = {}) {
  return { name, tokens: tokens.split(" "), ...more };
}

// src/commands/init/catalogue/braces.ts
var SAME_LINE = {
  says: "The opening brace of {} ends the line",
  properties: { option: "eol" },
  trait: "at the end of the line"
};
var OWN_LINE = {
  says: "The opening brace of {} starts a new line",
  properties: { option: "nl" },
  trait: "on their own line"
};
var ONE_LINE_BLOCKS = {
  messages: /should have line break after/,
  about: "A block may stand on one line"
};
var SAME_LINE_OR_ONE_LINE = {
  ...SAME_LINE,
  says: `${SAME_LINE.says}, one-line blocks aside`,
  ignores: ONE_LINE_BLOCKS
};
var BRACES = [
  {
    check: "LeftCurly",
    isBasic: true,
    constructs: [
      construct("types", "CLASS_DEF INTERFACE_DEF ENUM_DEF ANNOTATION_DEF RECORD_DEF"),
      construct("methods", "METHOD_DEF CTOR_DEF COMPACT_CTOR_DEF"),
      construct(
        "statements",
        "LITERAL_IF LITERAL_ELSE LITERAL_FOR LITERAL_WHILE LITERAL_DO LITERAL_SWITCH LITERAL_TRY LITERAL_CATCH LITERAL_FINALLY LITERAL_SYNCHRONIZED"
      ),
      construct("lambdas", "LAMBDA")
    ],
    settings: [
      { ...SAME_LINE, bar: WITHOUT_EXCEPTION },
      OWN_LINE,
      { ...SAME_LINE_OR_ONE_LINE, bar: AS_A_RULE },
      {
        says: "The opening brace of {} ends the line, or starts a new one after a wrapped header",
        properties: { option: "nlow" },
        trait: SAME_LINE.trait,
        ignores: ONE_LINE_BLOCKS,
        bar: AS_A_RULE
      },
      { ...SAME_LINE_OR_ONE_LINE, bar: BY_HABIT },
      { ...OWN_LINE, bar: BY_HABIT }
    ]
  },
  {
    check: "RightCurly",
    constructs: [
      construct("if statements", "LITERAL_IF LITERAL_ELSE", { places: ["LITERAL_ELSE"] }),
      construct("try statements", "LITERAL_TRY LITERAL_CATCH LITERAL_FINALLY", {
        places: ["LITERAL_CATCH", "LITERAL_FINALLY"]
      })
    ],
    settings: [
      { says: "In {}, the next part follows the closing brace on its line", properties: { option: "same" } },
      {
        says: "In {}, the next part starts on the line after the closing brace",
        properties: { option: "alone_or_singleline" }
      }
    ]
  },
  {
    check: "RightCurly",
    constructs: [
      construct("types", "CLASS_DEF INTERFACE_DEF ENUM_DEF ANNOTATION_DEF RECORD_DEF"),
      construct("methods", "METHOD_DEF CTOR_DEF COMPACT_CTOR_DEF"),
      construct("loops", "LITERAL_FOR LITERAL_WHILE")
    ],
    settings: [
      {
        says: "The closing brace of {} stands alone, one-line blocks aside",
        properties: { option: "alone_or_singleline" }
      }
    ]
  },
  {
    check: "NeedBraces",
    constructs: [
      construct("if statements", "LITERAL_IF LITERAL_ELSE"),
      construct("loops", "LITERAL_FOR LITERAL_WHILE LITERAL_DO")
    ],
    settings: [
      { says: "The bodies of {} have braces" },
      {
        says: "The bodies of {} have braces, unless the statement fits on one line",
        properties: { allowSingleLineStatement: true }
      }
    ]
  },
  rule("OneStatementPerLine", "One statement on a line", { places: ["SEMI"] })
];

// src/commands/init/catalogue/bugs.ts
function bug(check, says, places, properties) {
  return rule(
    check,
    says,
    { isCommonPractice: true, places, bar: { places: 0.95, files: 0.95 } },
    properties
  );
}
var SWITCHES = ["LITERAL_SWITCH"];
var LIKELY_BUGS = [
  rule("EmptyStatement", "No statement is a lone semicolon", {
    isCommonPractice: true,
    isBasic: true,
    bar: BY_HABIT
  }),
  rule("UpperEll", "No number ends in a small l", { isCommonPractice: true, isBasic: true, bar: BY_HABIT }),
  bug("UnnecessarySemicolonAfterTypeMemberDeclaration", "No semicolon follows a member's body"),
  bug("UnnecessarySemicolonAfterOuterTypeDeclaration", "No semicolon follows a top-level type"),
  bug("FallThrough", "A case that falls through says so in a comment", SWITCHES, {
    reliefPattern: "(?i)fall(s|ing)?[ -]?thr(u|ough)|no break"
  }),
  allowingInTests(
    /^Empty catch/,
    "A test may expect an exception with an empty catch",
    bug(
      "EmptyCatchBlock",
      "An empty catch has a comment, or its exception is named _, ignored or expected",
      ["LITERAL_CATCH"],
      {
        exceptionVariableName: "^(_$|ignored?|expected)"
      }
    )
  ),
  bug("EqualsHashCode", "equals and hashCode are overridden together"),
  bug("CovariantEquals", "A class with its own equals also overrides equals(Object)"),
  bug("StringLiteralEquality", "Strings are not compared with =="),
  bug("NoFinalizer", "No class has a finalize method")
];
var CONFUSING_CODE = [
  rule("MissingSwitchDefault", "A switch has a default", { places: SWITCHES }),
  rule(
    "DefaultComesLast",
    "The default of a switch comes last",
    { places: SWITCHES },
    {
      skipIfLastAndSharedWithCase: true
    }
  ),
  bug("SimplifyBooleanExpression", "Nothing is compared with true or false"),
  rule("SimplifyBooleanReturn", "A condition is returned as it is, not through if and else", {
    places: ["LITERAL_ELSE"]
  }),
  rule("InnerAssignment", "No assignment hides inside an expression"),
  rule(
    "ModifiedControlVariable",
    "The body of a for loop leaves its counter alone",
    { places: ["LITERAL_FOR"] },
    { skipEnhancedForLoopVariable: true }
  ),
  rule("AvoidDoubleBraceInitialization", "No object is filled with double braces", {
    places: ["LITERAL_NEW/OBJBLOCK"]
  })
];

// src/commands/init/catalogue/comments.ts
var COMMENTS = ["MODIFIERS", "MODIFIERS/ANNOTATION", "TYPE"].map((start) => `${start}/BLOCK_COMMENT_BEGIN`);
var METHOD_COMMENTS = COMMENTS.map((comment) => `METHOD_DEF/${comment}`);
var publicOnes = (...types) => types.map((type) => `${type}/MODIFIERS/LITERAL_PUBLIC`);
function licenceHeader(header) {
  if (header.length === 0) return [];
  const message = "The file must start with the licence header. Copy it from a neighbouring file.";
  return [
    {
      check: "RegexpHeader",
      bar: { places: 0.95, files: 0.95 },
      settings: [
        {
          says: "Files start with the licence header",
          // Checkstyle splits the value at these two characters.
          properties: { header: header.join("\\n") },
          messages: { "header.missing": message, "header.mismatch": message },
          trait: "a licence header"
        }
      ]
    }
  ];
}
var JAVADOC = [
  rule("MissingJavadocType", "Public types have Javadoc", {
    places: publicOnes("CLASS_DEF", "INTERFACE_DEF", "ENUM_DEF", "RECORD_DEF")
  }),
  {
    check: "MissingJavadocMethod",
    places: publicOnes("METHOD_DEF", "CTOR_DEF"),
    settings: [
      { says: "Public methods have Javadoc" },
      {
        says: "Public methods have Javadoc, getters and setters aside",
        properties: { allowMissingPropertyJavadoc: true }
      }
    ]
  },
  {
    check: "JavadocMethod",
    places: METHOD_COMMENTS,
    bar: ALWAYS,
    settings: [
      { says: "A method's Javadoc has tags for its parameters and its result" },
      {
        says: "Javadoc names no parameter that the method lacks",
        properties: { allowMissingParamTags: true, allowMissingReturnTag: true }
      }
    ]
  },
  rule("InvalidJavadocPosition", "Javadoc stands directly before what it describes", {
    places: COMMENTS,
    bar: ALWAYS
  }),
  rule("NonEmptyAtclauseDescription", "Javadoc tags have a description", { places: COMMENTS, bar: ALWAYS }),
  rule("AtclauseOrder", "Javadoc tags are in the usual order", { places: COMMENTS, bar: ALWAYS }),
  rule("SummaryJavadoc", "Javadoc opens with a sentence that sums it up", { places: COMMENTS, bar: ALWAYS })
];

// src/commands/init/catalogue/declarations.ts
var FIELDS = ["OBJBLOCK/VARIABLE_DEF"];
var FINAL_LOCALS = ["SLIST/VARIABLE_DEF/MODIFIERS/FINAL"];
var CAMEL_CASE = { words: "in lowerCamelCase", format: "[a-z][a-zA-Z0-9]*" };
var AFTER_UNDERSCORE = {
  words: "in lowerCamelCase, perhaps after _",
  format: "_?[a-z][a-zA-Z0-9]*"
};
var LOWER_CASE_FIRST = { words: "with a small first letter", format: "_*[a-z][a-zA-Z0-9_]*" };
var PASCAL_CASE = { words: "in UpperCamelCase", format: "[A-Z][a-zA-Z0-9]*" };
var UPPER_CASE_FIRST = { words: "with a capital first letter", format: "[A-Z][a-zA-Z0-9_]*" };
var CAPITALS = { words: "in UPPER_CASE", format: "(log|logger|[A-Z][A-Z0-9_]*)" };
var CAMEL_CASE_OR_CAPITALS = {
  words: "in lowerCamelCase or UPPER_CASE",
  format: "_?([a-z][a-zA-Z0-9]*|[A-Z][A-Z0-9_]*)"
};
var orUnnamed = (form) => ({ ...form, format: `(_+|${form.format})` });
var HABIT = { places: 0.95, files: 0.8 };
var CAMEL_CASE_FORMS = [
  { ...CAMEL_CASE, bar: NEARLY_ALWAYS },
  { ...AFTER_UNDERSCORE, bar: NEARLY_ALWAYS },
  CAMEL_CASE,
  AFTER_UNDERSCORE
];
var EVERY_NAME = { violationsUnder: [{ format: "^$" }] };
function naming(check, what, forms, more = {}) {
  const settings = forms.map(
    ({ words, format, bar }) => ({
      says: `${what} are named ${words}`,
      properties: { format: `^${format}$` },
      messages: { "name.invalidPattern": `''{0}'' is not named ${words}.` },
      bar
    })
  );
  const isBasic = check in REMEDIES;
  return { check, settings, places: EVERY_NAME, bar: HABIT, isCommonPractice: true, isBasic, ...more };
}
function bindingIfStrictlyKept({ settings, ...candidate }) {
  const tiers = settings.flatMap((setting) => [
    { ...setting, bar: { places: 0.95, files: 0.9 } },
    { ...setting, bar: { places: 0.85, files: 0.75 }, isAdvice: true }
  ]);
  return { ...candidate, settings: tiers };
}
var VARIABLE_FORMS = [...CAMEL_CASE_FORMS, CAMEL_CASE_OR_CAPITALS, LOWER_CASE_FIRST];
var FREER_IN_TESTS = { testsMayDiffer: true };
var NAMES = [
  rule(
    "PackageName",
    "Packages are named in lower case",
    { places: ["PACKAGE_DEF"], isCommonPractice: true },
    { format: "^[a-z][a-z0-9_.]*$" }
  ),
  allowingInTests(
    /^'[A-Z]\w*'/,
    "The name of a test class may have underscores",
    naming("TypeName", "Types", [PASCAL_CASE, UPPER_CASE_FIRST], FREER_IN_TESTS)
  ),
  allowingInTests(
    /^'[a-z]\w*'/,
    "The name of a test may have underscores",
    naming("MethodName", "Methods", [...CAMEL_CASE_FORMS, LOWER_CASE_FIRST], FREER_IN_TESTS)
  ),
  allowingInTests(
    /^'[A-Z][A-Z\d_]*'/,
    "A test may name its fixed values like constants",
    naming("MemberName", "Fields", VARIABLE_FORMS, FREER_IN_TESTS)
  ),
  bindingIfStrictlyKept(naming("ConstantName", "Constants", [CAPITALS])),
  bindingIfStrictlyKept(
    naming("StaticVariableName", "Static variables", [CAMEL_CASE], { isCommonPractice: false })
  ),
  naming("ParameterName", "Parameters", VARIABLE_FORMS),
  naming("LocalVariableName", "Local variables", VARIABLE_FORMS.map(orUnnamed)),
  naming("LocalFinalVariableName", "Final local variables", [orUnnamed(CAMEL_CASE_OR_CAPITALS)]),
  naming("LambdaParameterName", "Lambda parameters", [orUnnamed(CAMEL_CASE)])
];
var DECLARATIONS = [
  rule("ModifierOrder", "Modifiers are in the usual order, as in public static final", {
    places: ["MODIFIERS"]
  }),
  // Reflection sees `public` on a constructor, so `--fix` cannot remove it.
  rule(
    "RedundantModifier",
    "No modifier repeats what is implied, constructors aside",
    { places: ["MODIFIERS"], bar: ALWAYS },
    {
      tokens: "METHOD_DEF, VARIABLE_DEF, ANNOTATION_FIELD_DEF, INTERFACE_DEF, CLASS_DEF, ENUM_DEF, RESOURCE"
    }
  ),
  rule("FinalClass", "Classes with only private constructors are final", {
    places: ["CTOR_DEF/MODIFIERS/LITERAL_PRIVATE"],
    bar: ALWAYS
  }),
  {
    check: "FinalParameters",
    constructs: [construct("methods and constructors", "METHOD_DEF CTOR_DEF", { places: ["PARAMETER_DEF"] })],
    settings: [{ says: "The parameters of {} are final" }]
  },
  rule("FinalLocalVariable", "Local variables that never change are final", { places: FINAL_LOCALS }),
  rule("VisibilityModifier", "Fields are private, unless they are constants", {
    places: FIELDS,
    bar: ALWAYS
  }),
  rule("MultipleVariableDeclarations", "Each variable has its own declaration", {
    places: ["VARIABLE_DEF"],
    bar: ALWAYS
  }),
  rule("ArrayTypeStyle", "Brackets follow the type, as in String[] args", { places: ["ARRAY_DECLARATOR"] }),
  rule("OneTopLevelClass", "A file has one top-level type", { bar: ALWAYS })
];

// src/commands/init/catalogue/imports.ts
var ANY_IMPORT = ["IMPORT", "STATIC_IMPORT"];
var BLANK_LINES = {
  messages: /should be separated|Extra separation/,
  about: "Empty lines between imports follow no single rule here"
};
var IMPORTS = [
  {
    check: "UnusedImports",
    isBasic: true,
    places: ANY_IMPORT,
    isCommonPractice: true,
    settings: [
      { says: "No import is unused", bar: BY_HABIT },
      { says: "No import is unused", bar: MAJORITY, isAdvice: true }
    ]
  },
  rule("IllegalImport", "Nothing is imported from the sun packages", {
    places: ANY_IMPORT,
    isCommonPractice: true
  }),
  ...asAdvice(
    {
      check: "AvoidStarImport",
      places: ANY_IMPORT,
      settings: [
        { says: "No import ends in *" },
        { says: "Only static imports end in *", properties: { allowStaticMemberImports: true } }
      ]
    },
    rule("RedundantImport", "Nothing is imported twice, from java.lang or from its own package", {
      places: ANY_IMPORT,
      isCommonPractice: true
    })
  )
];
function importOrder(ownPackage) {
  return {
    check: "ImportOrder",
    places: ANY_IMPORT,
    bar: { places: 0.995, files: 0.97 },
    settings: importOrders(ownPackage)
  };
}
function importOrders(ownPackage) {
  const withOwnPackage = ownPackage ? [
    ["java", "javax", "*", ownPackage],
    [ownPackage, "*", "javax", "java"],
    [ownPackage, "*", "java", "javax"]
  ] : [];
  const groupings = [
    ["*"],
    ["java", "javax", "org", "com"],
    ["java", "javax", "*"],
    ["*", "javax", "java"],
    ["*", "java", "javax"],
    ...withOwnPackage
  ];
  const orders = groupings.flatMap((groups) => [orderOf(groups, "top"), orderOf(groups, "bottom")]);
  return [...orders, ...orders.map((order) => ({ ...order, ignores: BLANK_LINES }))];
}
function orderOf(groups, statics) {
  const names = groups.map((group) => group === "*" ? "others" : group).join(", ");
  const order = groups.length === 1 ? "sorted in one block" : `sorted in the groups ${names}`;
  return {
    says: `Imports are ${order}, with static ones ${statics === "top" ? "first" : "last"}`,
    properties: {
      // Without the dot, `java` would also match `javax` and `javassist`.
      groups: groups.map((group) => group === "*" ? group : `${group}.`).join(", "),
      option: statics,
      separated: true,
      sortStaticImportsAlphabetically: true
    }
  };
}

// src/commands/init/paths.ts
var TEST_FOLDER = /^(tests?|it|jmh|test[A-Z\d-]\w*|\w+Tests?|[\w.-]+[.-]tests?|testsuite|src-test)$/;
var SOURCE_ROOT = /^(.*\/)?src\/[\w-]+\/java(?=\/)/;
var SEPARATOR = "[\\\\/]";
function testFolderIndex(path) {
  const abovePackage = SOURCE_ROOT.exec(path)?.[0] ?? folderOf(path);
  return abovePackage.split("/").findLastIndex((name) => TEST_FOLDER.test(name));
}
var isTest = (path) => testFolderIndex(path) >= 0;
function testPattern(paths) {
  const names = [...paths, "src/test/java/FutureTest.java"].flatMap((path) => {
    const index = testFolderIndex(path);
    return index < 0 ? [] : `${path.split("/").slice(Math.max(index - 1, 0), index + 1).join("/")}/`;
  });
  return anyOf(withTwoSegments(unique(names), paths).map(literal));
}
function namesAlong(path) {
  return [...Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1)), path];
}
function fewestNamesFor(chosen, all) {
  const own = new Set(chosen);
  const mixed = new Set(all.filter((path) => !own.has(path)).flatMap(namesAlong));
  return unique(chosen.flatMap((path) => namesAlong(path).find((name) => !mixed.has(name)) ?? [])).sort();
}
function patternFor(names, all) {
  const others = all.filter((path) => !namesAlong(path).some((name) => names.includes(name)));
  return anyOf(
    withTwoSegments(names, all).map((name) => {
      const above = others.flatMap((path) => {
        const index = path.indexOf(`/${name}`);
        return index < 0 ? [] : path.slice(path.lastIndexOf("/", index - 1) + 1, index + 1);
      });
      return unique(above).map((folder) => `(?<!${literal(folder)})`).join("") + literal(name);
    })
  );
}
function withTwoSegments(names, all) {
  const below = (name) => all.filter((path) => path.startsWith(name)).flatMap((path) => namesAlong(path)[1] ?? []);
  return unique(names.flatMap((name) => /^[^/]+\/$/.test(name) ? below(name) : name));
}
function literal(name) {
  return escapeRegExp(name).replaceAll("\\$", "\\x24").replaceAll("/", SEPARATOR);
}
function anyOf(alternatives) {
  return SEPARATOR + (alternatives.length === 1 ? alternatives[0] : `(${alternatives.toSorted().join("|")})`);
}

// src/commands/init/stated/areas.ts
var isIn = (area, path) => area?.paths.has(path) ?? true;
function byArea(styles, subjects, itemsFor) {
  const valuesOf = (style) => JSON.stringify(
    subjects.map((subject) => subject === "formatter" ? style.formatter : style[subject]?.value)
  );
  const groups = [...groupBy(styles, ([, style]) => valuesOf(style)).values()].sort(
    (a, b) => b.length - a.length
  );
  if (groups.length < 2) return itemsFor(groups[0]?.[0][1] ?? {}, void 0);
  const all = [...styles.keys()];
  return groups.flatMap((group, i) => {
    const paths = new Set(group.map(([path]) => path));
    const named = i === 0 ? all.filter((path) => !paths.has(path)) : [...paths];
    const names = fewestNamesFor(named, all);
    const pattern = patternFor(names, all);
    const area = i === 0 ? { paths, words: `outside ${some(names)}`, outside: pattern } : { paths, words: `in ${some(names)}`, outside: `^(?!.*${pattern})` };
    return itemsFor(group[0][1], area).map((item) => ({ ...item, area }));
  });
}

// src/commands/init/catalogue/indentation.ts
var KEEPS_STATED_INDENT = 0.7;
var STRUCTURE = "(class|interface|enum|record|annotation|method|ctor|compact ctor|member) def|if|else|for|while|do\\.\\.while|try|catch|finally|switch|case|synchronized|static initialization|block";
var WRAPPED_LINES = {
  messages: new RegExp(`^'(?!(${STRUCTURE})( \\w*curly| modifier| ident| type)?')`),
  about: "Only statements and declarations are held to the indent, not the lines that they wrap onto"
};
var ARRAYS_AND_RESOURCES = {
  messages: /^'((annotation )?array initialization|try resource)/,
  about: "Arrays and the resources of a try have several usual layouts, of which Checkstyle accepts only one"
};
var LAMBDA_IN_FIRST_CALL = {
  about: "The formatter may indent a lambda's block more than Checkstyle allows, so the rest of its method is left to it",
  off: String.raw`^\s*\w.*\(.*-> \{$`,
  on: String.raw`^ {0,4}\}$`
};
var BRACE_BELOW_A_HEADER = /[)\w]\s*\n\s*\{\s*$/m;
var SWITCH_AND_FIRST_LABEL = /^([ \t]*)switch ?\(.*\s*\{(?:\s*\/\/.*)*\s*\n([ \t]*)(?:case|default)\b/gm;
function indentation({ files, styles, tabWidth }) {
  const steps = byArea(
    styles,
    ["usesTabs", "step"],
    (stated, area) => blocks(
      files.filter(({ path }) => isIn(area, path)),
      stated,
      tabWidth
    )
  );
  return [...steps, ...byArea(styles, ["usesTabs"], tabsOrSpaces)];
}
function barFor(stated) {
  if (!stated) return BY_HABIT;
  return stated.isEnforced ? REGARDLESS : { places: KEEPS_STATED_INDENT, files: 0 };
}
function blocks(files, style, tabWidth) {
  const steps = files.flatMap(({ text }) => usualIndentStep(text) ?? []);
  const hasTabs = style.usesTabs?.value || commonest(steps) === "tab" && !style.step?.isEnforced;
  const stated = hasTabs ? void 0 : style.step;
  const columns = steps.map((step2) => step2 === "tab" ? tabWidth : step2);
  const keeping = columns.filter((step2) => step2 === stated?.value);
  const kept = keeping.length >= barFor(stated).places * columns.length ? stated : void 0;
  const step = kept?.value ?? commonest(columns) ?? tabWidth;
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
      skips: style.formatter?.hangsLambdas ? LAMBDA_IN_FIRST_CALL : void 0,
      settings: settings.map((setting) => ({ ...setting, stated: kept }))
    }
  ];
}
function indentsLabels(files) {
  const switches = files.flatMap(({ text }) => [...text.matchAll(SWITCH_AND_FIRST_LABEL)]);
  return commonest(switches.map(([, ofSwitch, ofLabel]) => ofLabel !== ofSwitch)) ?? true;
}
function indentSettings({ step, caseIndent, indentsCaseBlocks }, { formatter }, least) {
  const wraps = formatter?.isGoogleStyle ? [2 * step] : [2 * step, step];
  const settingFor = (wrap, saysWrap) => ({
    says: `Blocks are indented by ${step} columns` + (saysWrap ? ` and wrapped lines by at least ${wrap}` : "") + (caseIndent === 0 ? ", with case in line with its switch" : ""),
    properties: {
      basicOffset: step,
      ...indentsCaseBlocks && { braceAdjustment: step },
      caseIndent,
      lineWrappingIndentation: wrap,
      throwsIndent: step
    }
  });
  const strict = (formatter ? [] : wraps).map((wrap) => ({
    ...settingFor(wrap, true),
    needsWrappedLines: wrap > step,
    ignores: ARRAYS_AND_RESOURCES,
    bar: wrap > step ? WITHOUT_EXCEPTION : { places: 0.995, files: 0.97 }
  }));
  const safestFirst = indentsCaseBlocks ? wraps : wraps.toReversed();
  const lenient = (bar) => safestFirst.map((wrap) => ({ ...settingFor(wrap, false), ignores: WRAPPED_LINES, bar }));
  const bars = [0.999, 0.997, 0.99, 0.98, 0.95].map((places) => ({ places, files: 0 }));
  const advice = lenient(MAJORITY).map((setting) => ({ ...setting, isAdvice: true }));
  return [...strict, ...[...bars, least].flatMap(lenient), ...advice];
}
function tabsOrSpaces({ usesTabs }) {
  const forbidding = (format, trait, says) => ({
    says,
    trait,
    properties: { format, ignoreComments: true, message: `Indent with ${trait}.` }
  });
  const noTabs = {
    check: "FileTabCharacter",
    says: "No tab characters",
    trait: "spaces",
    properties: { eachLine: true }
  };
  const spaces = forbidding("^ *\\t", "spaces", "Code is indented with spaces");
  const onlyTabs = forbidding("^\\t* +\\t*\\S", "tabs", "Code is indented with tabs alone");
  const tabs = forbidding(
    "^ +\\t*\\S",
    "tabs",
    "Code is indented with tabs, which spaces may follow for alignment"
  );
  const pair = (strict, lenient, stated) => [
    { ...strict, stated },
    { ...lenient, stated, bar: barFor(stated) }
  ];
  const withSpaces = pair(noTabs, spaces, usesTabs?.value === false ? usesTabs : void 0);
  const withTabs = pair(onlyTabs, tabs, usesTabs?.value === true ? usesTabs : void 0);
  return [
    {
      check: "RegexpSinglelineJava",
      places: "indented lines",
      isBasic: true,
      stated: usesTabs,
      settings: usesTabs?.value ? [...withTabs, ...withSpaces] : [...withSpaces, ...withTabs]
    }
  ];
}

// src/commands/init/catalogue/lines.ts
var USUAL_WIDTHS = [80, 100, 120, 130, 140, 150, 160];
var OUTER_LIMITS = [120, 130, 140, 150, 160, 170, 180, 200];
var WIDEST = Math.max(...OUTER_LIMITS);
var ROOM = 10;
var BEYOND_A_FORMATTER = 20;
var KEEPS_USUAL_WIDTH = { places: 0.99, files: 0.6 };
var KEEPS_OUTER_LIMIT = { places: 0.999, files: 0.9 };
var KEEPS_STATED_LIMIT = { places: 0.97, files: 0 };
var UNBREAKABLE = '^(package|import) |https?://|Copyright |"""';
var LONE_STRING = String.raw`^[\s+]*"([^"\\]|\\.)*+"[\s+,;)]*$`;
var UNBREAKABLE_OR_DATA = `${UNBREAKABLE}|${LONE_STRING}`;
var ONE_WORD = String.raw`^\s*\S+( \{)?$`;
var COMMENT_OR_LONG_STRING = String.raw`^\s*(/?\*|//)|^([^"]++|"([^"\\]|\\.){0,39}+")*+"`;
function lines(styles) {
  const trailingSpace = rule(
    "RegexpSingleline",
    "No line ends in white space",
    { places: "lines", isFixable: true },
    { format: "[ \\t]+$", message: "The line ends in white space." }
  );
  const finalBreak = rule("NewlineAtEndOfFile", "Files end with a line break");
  return [
    ...byArea(styles, ["lineLimit", "formatter"], lineLength),
    ...byArea(styles, ["trimsLines"], ({ trimsLines }) => statedOrCounted(trailingSpace, trimsLines)),
    ...byArea(styles, ["endsWithBreak"], ({ endsWithBreak }) => statedOrCounted(finalBreak, endsWithBreak))
  ];
}
function statedOrCounted(candidate, stated) {
  if (!stated) return asAdvice(candidate);
  const settings = candidate.settings.map((setting) => ({ ...setting, stated, bar: REGARDLESS }));
  return stated.value ? [{ ...candidate, settings }] : [];
}
function lineLength({ lineLimit, formatter }) {
  if (lineLimit?.value === "off") return [];
  const limit2 = (max, says, ignorePattern = UNBREAKABLE) => ({
    says: says.replace("{}", String(max)),
    properties: { max, ignorePattern }
  });
  const statedMax = lineLimit?.value;
  const bar = lineLimit?.isOfIde ? KEEPS_OUTER_LIMIT : KEEPS_STATED_LIMIT;
  const sparedByHand = lineLimit?.isOfIde ? UNBREAKABLE_OR_DATA : UNBREAKABLE;
  const spared = formatter ? `${UNBREAKABLE_OR_DATA}|${ONE_WORD}` : sparedByHand;
  const stated = statedMax ? [{ ...limit2(statedMax, "Lines have at most {} columns", spared), stated: lineLimit, bar }] : [];
  const narrowest = formatter?.width ? formatter.width + BEYOND_A_FORMATTER : 0;
  const outer = OUTER_LIMITS.filter((max) => max >= Math.max(narrowest, statedMax ?? 0)).flatMap((max) => {
    const says = `Lines keep to ${max - ROOM} columns and fail beyond {}`;
    const triedWith = { max: max - ROOM, ignorePattern: UNBREAKABLE_OR_DATA };
    const strict = { ...limit2(max, `${says}, lone strings aside`, UNBREAKABLE_OR_DATA), triedWith };
    const sparingText = limit2(
      max,
      `${says}, comments and long strings beyond ${WIDEST}, lone strings aside`,
      `${UNBREAKABLE_OR_DATA}|^(?!.{${WIDEST + 1}})(${COMMENT_OR_LONG_STRING})`
    );
    return max < WIDEST ? [
      { ...strict, bar: WITHOUT_EXCEPTION },
      { ...sparingText, triedWith }
    ] : [strict];
  });
  const widest = {
    ...limit2(
      Math.max(WIDEST, statedMax ?? 0),
      "No line has over {} columns, comments and long strings aside",
      `${UNBREAKABLE}|${COMMENT_OR_LONG_STRING}`
    ),
    bar: BY_HABIT
  };
  const usual = USUAL_WIDTHS.filter((max) => max >= (statedMax ?? 0)).map(
    (max) => limit2(max, "Lines usually have at most {} columns")
  );
  const margin = stated.map((setting) => ({ ...setting, bar: KEEPS_STATED_LIMIT }));
  const shared = { check: "LineLength", places: "lines", testsMayDiffer: true };
  return [
    {
      ...shared,
      isBasic: true,
      stated: lineLimit,
      bar: KEEPS_OUTER_LIMIT,
      settings: [...stated, ...outer, widest]
    },
    // A formatter fills lines up to its own width, whatever the old ones have.
    ...formatter ? [] : asAdvice({ ...shared, bar: KEEPS_USUAL_WIDTH, stated: lineLimit, settings: [...margin, ...usual] })
  ];
}

// src/commands/init/catalogue/sizes.ts
var METHODS = ["METHOD_DEF", "CTOR_DEF"];
function limit(check, says, places, limits, extra = {}) {
  return {
    check,
    places,
    bar: { places: 0.995, files: 0.99 },
    settings: limits.map((max) => ({ says: says.replace("N", String(max)), properties: { max, ...extra } }))
  };
}
var SIZES = [
  limit("FileLength", "A file has at most N lines", "file", [2e3, 3e3]),
  limit("MethodLength", "A method has at most N lines", METHODS, [80, 100, 150, 200, 300]),
  limit("ParameterNumber", "A method has at most N parameters", METHODS, [7, 8, 10, 12], {
    ignoreOverriddenMethods: true
  }),
  limit("CyclomaticComplexity", "A method has at most N paths", METHODS, [15, 20, 25, 30, 40, 50], {
    switchBlockAsSingleDecisionPoint: true
  })
];

// src/commands/init/catalogue/spacing.ts
var NOTICED = { bar: AS_A_RULE };
var OFTEN_OVERLOOKED = { bar: WITH_FEW_EXCEPTIONS };
var ASSIGNMENTS = "ASSIGN PLUS_ASSIGN MINUS_ASSIGN STAR_ASSIGN DIV_ASSIGN MOD_ASSIGN BAND_ASSIGN BOR_ASSIGN BXOR_ASSIGN SL_ASSIGN SR_ASSIGN BSR_ASSIGN";
var KEYWORDS = "LITERAL_IF LITERAL_ELSE LITERAL_FOR LITERAL_WHILE LITERAL_DO LITERAL_TRY LITERAL_CATCH LITERAL_FINALLY";
var AFTER_A_BRACE = {
  messages: /^'\{' is not followed/,
  about: "An empty block needs no space inside"
};
var WRAPS = { violationsUnder: [{ option: "nl" }, { option: "eol" }] };
function bindingOrAdvice(setting) {
  return [setting, { ...setting, bar: BY_HABIT, isAdvice: true }];
}
var PLAIN_SPACING = [
  {
    check: "WhitespaceAround",
    isBasic: true,
    constructs: [
      construct("assignments", ASSIGNMENTS, { bar: BY_HABIT }),
      construct("comparisons", "EQUAL NOT_EQUAL LT GT LE GE", NOTICED),
      construct("logical operators", "LAND LOR", NOTICED),
      construct("arithmetic", "PLUS MINUS STAR DIV MOD", NOTICED),
      construct("bit operators", "BAND BOR BXOR SL SR BSR"),
      construct("conditional operators", "QUESTION COLON", { places: ["QUESTION"] }),
      construct("arrows", "LAMBDA"),
      construct("keywords", KEYWORDS, NOTICED),
      construct("switch", "LITERAL_SWITCH"),
      construct("synchronized", "LITERAL_SYNCHRONIZED"),
      construct("opening braces", "SLIST LCURLY", OFTEN_OVERLOOKED)
    ],
    settings: bindingOrAdvice({ says: "Spaces stand around {}", ignores: AFTER_A_BRACE })
  },
  {
    check: "WhitespaceAfter",
    constructs: [
      construct("commas", "COMMA", OFTEN_OVERLOOKED),
      construct("semicolons", "SEMI"),
      construct("casts", "TYPECAST", { bar: ALWAYS })
    ],
    settings: bindingOrAdvice({ says: "A space follows {}" })
  },
  {
    check: "NoWhitespaceBefore",
    isBasic: true,
    constructs: [
      construct("commas", "COMMA", OFTEN_OVERLOOKED),
      construct("semicolons", "SEMI", NOTICED),
      construct("increments", "POST_INC POST_DEC")
    ],
    settings: bindingOrAdvice({ says: "No space stands before {}", properties: { allowLineBreaks: true } })
  }
];
var FINER_SPACING = [
  {
    check: "NoWhitespaceAfter",
    constructs: [
      construct("unary operators", "LNOT BNOT INC DEC UNARY_MINUS UNARY_PLUS"),
      construct("dots", "DOT")
    ],
    settings: [{ says: "No space follows {}" }]
  },
  {
    check: "ParenPad",
    places: ["RPAREN"],
    settings: [
      { says: "No space stands inside parentheses" },
      { says: "Parentheses have a space inside", properties: { option: "space" } }
    ]
  },
  {
    check: "MethodParamPad",
    constructs: [
      construct("declarations", "METHOD_DEF CTOR_DEF"),
      construct("calls", "METHOD_CALL LITERAL_NEW SUPER_CTOR_CALL")
    ],
    settings: [
      { says: "In {}, no space stands before the parenthesis", properties: { allowLineBreaks: true } },
      {
        says: "In {}, a space stands before the parenthesis",
        properties: { option: "space", allowLineBreaks: true }
      }
    ]
  },
  rule("TypecastParenPad", "No space stands inside a cast's parentheses", { places: ["TYPECAST"] }),
  rule("GenericWhitespace", "No space stands inside the angle brackets of generics", {
    places: ["GENERIC_START"]
  }),
  rule("SingleSpaceSeparator", "Code is separated by single spaces", { places: "lines", bar: ALWAYS }),
  {
    check: "EmptyLineSeparator",
    constructs: [construct("methods", "METHOD_DEF CTOR_DEF"), construct("the imports", "IMPORT")],
    settings: [{ says: "An empty line follows {}", properties: { allowNoEmptyLineBetweenFields: true } }]
  }
];
function annotated(name, tokens) {
  return construct(name, tokens, { places: tokens.split(" ").map((type) => `${type}/MODIFIERS/ANNOTATION`) });
}
var WRAPPING = [
  {
    check: "OperatorWrap",
    places: WRAPS,
    bar: ALWAYS,
    constructs: [
      construct("logical operators", "LAND LOR"),
      construct("plus and minus signs", "PLUS MINUS"),
      construct("conditional operators", "QUESTION")
    ],
    settings: [
      { says: "A line is wrapped before {}", properties: { option: "nl" } },
      { says: "A line is wrapped after {}", properties: { option: "eol" } }
    ]
  },
  {
    check: "SeparatorWrap",
    places: WRAPS,
    bar: ALWAYS,
    constructs: [construct("a comma", "COMMA"), construct("a dot", "DOT")],
    settings: [
      { says: "A line is wrapped after {}", properties: { option: "eol" } },
      { says: "A line is wrapped before {}", properties: { option: "nl" } }
    ]
  },
  {
    check: "AnnotationLocation",
    constructs: [
      annotated("types", "CLASS_DEF INTERFACE_DEF ENUM_DEF RECORD_DEF"),
      annotated("methods", "METHOD_DEF CTOR_DEF")
    ],
    settings: [{ says: "Annotations stand above {}, but a lone bare one need not" }]
  }
];

// src/commands/init/catalogue/catalogue.ts
var COMMENT_INDENT = rule("CommentsIndentation", "Comments are indented like the code around them");
function catalogueFor(facts) {
  const { formatter } = facts;
  const byHand = (...candidates) => formatter ? [] : asAdvice(...candidates);
  const asFormatted = (candidates) => formatter?.isGoogleStyle ? candidates.map(withUsualSetting) : candidates;
  return [
    { title: "Indentation", candidates: [...indentation(facts), ...byHand(COMMENT_INDENT)] },
    { title: "Lines", candidates: lines(facts.styles) },
    { title: "Braces and statements", candidates: asFormatted(BRACES) },
    {
      title: "Spacing and wrapping",
      candidates: [...asFormatted([...PLAIN_SPACING, ...asAdvice(...FINER_SPACING)]), ...byHand(...WRAPPING)]
    },
    { title: "Imports", candidates: [...IMPORTS, ...byHand(importOrder(facts.ownPackage))] },
    { title: "Names and declarations", candidates: [...NAMES, ...asAdvice(...DECLARATIONS)] },
    { title: "Licence header", candidates: licenceHeader(facts.header) },
    { title: "Javadoc", candidates: asAdvice(...JAVADOC) },
    { title: "Likely bugs", candidates: [...LIKELY_BUGS, ...asAdvice(...CONFUSING_CODE)] },
    { title: "Size and complexity", candidates: asAdvice(...SIZES) }
  ];
}
function withUsualSetting(candidate) {
  const usual = candidate.settings[0]?.properties?.option;
  return {
    ...candidate,
    settings: candidate.settings.filter(({ properties }) => properties?.option === usual)
  };
}

// src/commands/init/evidence.ts
var FILES_FOR_AN_OUTLIER = 8;
var faultShareOf = ({ places, violations }) => violations / Math.max(places, violations);
var applies = ({ places, violations }) => places + violations > 0;
function evidenceOf(tallies) {
  const files = tallies.filter(applies);
  return {
    files: files.length,
    cleanFiles: files.filter(({ violations }) => violations === 0).length,
    places: sumOf(files, ({ places }) => places),
    placeShare: 1 - sumOf(files, faultShareOf) / Math.max(files.length, 1)
  };
}
function meets(tallies, bar) {
  const worstFirst = tallies.filter(applies).sort((a, b) => faultShareOf(b) - faultShareOf(a));
  const { files, cleanFiles, placeShare } = evidenceOf(
    worstFirst.slice(worstFirst.length >= FILES_FOR_AN_OUTLIER ? 1 : 0)
  );
  return placeShare >= bar.places && cleanFiles >= bar.files * files;
}
function combined([first = [], ...rest]) {
  return first.map((tally, i) => ({
    ...tally,
    places: tally.places + sumOf(rest, (other) => other[i]?.places ?? 0),
    violations: tally.violations + sumOf(rest, (other) => other[i]?.violations ?? 0),
    lines: [tally, ...rest.map((other) => other[i])].flatMap((each) => each?.lines ?? [])
  }));
}

// src/commands/init/trials.ts
function trialsOf(candidate, construct2) {
  return candidate.settings.map((setting) => ({ candidate, construct: construct2, setting }));
}
function allTrialsOf(candidates) {
  return candidates.flatMap(
    (candidate) => constructsOf(candidate).flatMap((construct2) => trialsOf(candidate, construct2))
  );
}
function constructsOf({ constructs }) {
  return constructs ?? [void 0];
}
function checkOf({ candidate, setting }) {
  return setting.check ?? candidate.check;
}
function propertiesOf({ setting, construct: construct2 }) {
  return {
    ...setting.properties,
    ...setting.triedWith,
    ...construct2 && { tokens: construct2.tokens.join(", ") }
  };
}
function moduleKeyOf(trial) {
  return JSON.stringify([checkOf(trial), propertiesOf(trial)]);
}
function placesOf({ candidate, construct: construct2 }) {
  return construct2?.places ?? candidate.places ?? construct2?.tokens ?? "file";
}
function countersOf(trial) {
  const places = placesOf(trial);
  const all = typeof places === "object" && "violationsUnder" in places ? places.violationsUnder : [];
  return all.map((properties) => ({ ...trial, setting: { says: "", properties } }));
}

// src/commands/init/choice.ts
var LEAST_PLACES = 5;
var LEAST_FILES_FOR_TASTE = 5;
var MOST_NEAR_MISSES = 3;
function choose(candidate, talliesOf2) {
  const verdicts = constructsOf(candidate).flatMap(
    (construct2) => verdictsOn(trialsOf(candidate, construct2), talliesOf2).map(bindingIfKept)
  );
  const groups = groupBy(
    verdicts,
    ({ trial: { setting }, isTaken, reach }) => JSON.stringify([setting.properties, setting.ignores?.about, Boolean(setting.isAdvice), isTaken, reach])
  );
  const choices = [...groups.values()].map((group) => {
    const [{ trial, isTaken, reach }] = group;
    const constructs = group.flatMap((verdict) => verdict.trial.construct ?? []);
    const tallies = combined(group.map((verdict) => verdict.tallies));
    const brokenIn = new Map(
      tallies.filter(({ violations }) => violations > 0).map(({ path, lines: lines2 }) => [path, lines2])
    );
    const evidence = evidenceOf(tallies);
    return {
      candidate,
      check: checkOf(trial),
      setting: trial.setting,
      constructs,
      isTaken,
      reach,
      evidence,
      brokenIn
    };
  });
  return choices.sort((a, b) => Number(b.isTaken) - Number(a.isTaken));
}
function worthWriting(choices) {
  const shareOf = ({ evidence }) => evidence.cleanFiles / evidence.files;
  const limitOf = ({ setting }) => Number(setting.properties?.max);
  const isIdle = (choice) => !binds(choice) && choices.some(
    (other) => binds(other) && other.check === choice.check && other.reach !== "only tests" && other.candidate.area?.words === choice.candidate.area?.words && (other.setting.stated || limitOf(other) <= limitOf(choice))
  );
  const useful = choices.filter((choice) => !isIdle(choice));
  const nearest = useful.filter(({ isTaken }) => !isTaken).sort((a, b) => shareOf(b) - shareOf(a)).slice(0, MOST_NEAR_MISSES);
  return useful.filter((choice) => choice.isTaken || nearest.includes(choice));
}
var binds = ({ isTaken, setting }) => isTaken && !setting.isAdvice;
function bindingIfKept(verdict) {
  const { trial, reach, tallies } = verdict;
  const hasFix = trial.candidate.isFixable || REMEDIES[checkOf(trial)]?.oftenDeclines === false;
  if (!hasFix || reach !== "all files" || tallies.some(({ violations }) => violations > 0)) return verdict;
  return { ...verdict, trial: { ...trial, setting: { ...trial.setting, isAdvice: false } } };
}
function verdictsOn(trials, talliesOf2) {
  const forAll = trials.map(
    (trial) => ({ trial, isTaken: true, reach: "all files", tallies: talliesOf2(trial) })
  );
  const forOthers = forAll.map((verdict2) => narrowed(verdict2, "all but tests"));
  const takenForOthers = forOthers.find(fits);
  if (takenForOthers?.trial.candidate.testsMayDiffer)
    return withOwnSettingForTests(takenForOthers, forAll.slice(forOthers.indexOf(takenForOthers)));
  const verdict = forAll.find(fits) ?? takenForOthers ?? takenAsCommonPractice(forAll[0]) ?? nearestMiss(forAll);
  return verdict ? [verdict] : [];
}
function withOwnSettingForTests(forOthers, noStricter) {
  const tests = noStricter.map((verdict) => narrowed(verdict, "only tests"));
  const forTests = tests.find(({ trial, tallies }) => meets(tallies, barOf(trial)));
  if (forTests?.trial.setting.says === forOthers.trial.setting.says) return noStricter.slice(0, 1);
  return forTests && !forTests.trial.setting.isAdvice ? [forOthers, forTests] : [forOthers];
}
function narrowed(verdict, reach) {
  const tallies = verdict.tallies.filter(({ kind }) => kind.isTest === (reach === "only tests"));
  return { ...verdict, reach, tallies };
}
function barOf({ setting, construct: construct2, candidate }) {
  return setting.bar ?? construct2?.bar ?? candidate.bar ?? NEARLY_ALWAYS;
}
function fits({ trial, tallies }) {
  const { places, files } = evidenceOf(tallies);
  const isTooRare = places < LEAST_PLACES || trial.setting.isAdvice && files < LEAST_FILES_FOR_TASTE;
  if (isTooRare && !trial.setting.stated) return false;
  if (trial.setting.needsWrappedLines && sumOf(tallies, (tally) => tally.wrappedLines) < LEAST_PLACES)
    return false;
  const parts = [
    tallies.filter(({ kind }) => kind.isTest),
    tallies.filter(({ kind }) => !kind.isTest),
    tallies.filter(({ kind }) => kind.isRecent)
  ];
  return parts.every((part) => meets(part, barOf(trial)));
}
function takenAsCommonPractice(verdict) {
  if (!verdict?.trial.candidate.isCommonPractice) return void 0;
  const { files, cleanFiles } = evidenceOf(verdict.tallies);
  return files > 0 && cleanFiles === files ? verdict : void 0;
}
function nearestMiss(verdicts) {
  const close = verdicts.filter(
    ({ trial, tallies }) => !trial.setting.ignores && evidenceOf(tallies).files >= LEAST_FILES_FOR_TASTE && meets(tallies, MOSTLY)
  );
  const nearest = minBy(close, ({ tallies }) => -evidenceOf(tallies).cleanFiles);
  return nearest && { ...nearest, isTaken: false };
}

// src/commands/init/header.ts
var SHARED = 0.9;
var BY_CODE = { $: "\\x24", "\\": "\\x5C" };
var UP_TO_COPYRIGHT = /^.*?copyright/i;
var LICENCE_WORDS = /copyright|licen[cs]e|\(c\)|©/i;
var OPENING_COMMENT = /^(?:\/\*[\s\S]*?\*\/|(?:\/\/.*[\r\n]+)*\/\/.*)/;
var YEARS = /\b(?:19|20)\d\d(?: ?[-–,] ?(?:\d{4}|present))*\b/g;
var ANY_YEARS = String.raw`\d{4}( ?[-–,] ?(\d{4}|present))*`;
var ANY_LINE = ".*";
function headerPatterns(texts) {
  const headers = texts.map(headerOf).filter((lines2) => lines2.length > 0);
  if (headers.length < texts.length / 2) return [];
  const length = commonest(headers.map((lines2) => lines2.length)) ?? 0;
  const alike = headers.filter((lines2) => lines2.length === length).map((lines2) => lines2.map(patternOf));
  const patterns = Array.from({ length }, (_, i) => sharedPattern(alike.map((lines2) => lines2[i] ?? "")));
  return patterns.some((pattern) => LICENCE_WORDS.test(pattern)) ? patterns : [];
}
function headerOf(text) {
  const comment = OPENING_COMMENT.exec(text)?.[0] ?? "";
  return LICENCE_WORDS.test(comment) ? comment.split(/\r\n?|\n/).map((line) => line.trimEnd()) : [];
}
function sharedPattern(patterns) {
  const starts = patterns.map((pattern) => UP_TO_COPYRIGHT.exec(pattern)?.[0] ?? ANY_LINE);
  for (const variants of [patterns, starts]) {
    const usual = commonest(variants) ?? ANY_LINE;
    if (variants.filter((each) => each === usual).length >= SHARED * variants.length) return usual;
  }
  return ANY_LINE;
}
function patternOf(line) {
  const escaped = Array.from(line, (sign) => BY_CODE[sign] ?? escapeRegExp(sign)).join("");
  return line === "" ? "^\\s*$" : `^${escaped.replace(YEARS, () => ANY_YEARS)}`;
}

// src/commands/init/measure.ts
import { writeFileSync } from "node:fs";
import { join } from "node:path";

// src/commands/init/filters.ts
function between(about, checks, off, on) {
  const properties = { checkFormat: checks, offCommentFormat: off, onCommentFormat: on };
  return { about, name: "SuppressWithPlainTextCommentFilter", properties };
}
var OPENS_TEXT_BLOCK = String.raw`^(?!\s*(\*|//))(.*([=(,+?:>{]|return|yield))?\s*"""\s*$`;
var GOOD_CODE = [
  between(
    "Layout is not checked where the formatter is switched off",
    "indentation|whitespace|regexp|Curly|Braces|LineLength|OneStatement|AnnotationLocation",
    "/[/*].*(@formatter|spotless):off",
    "/[/*].*(@formatter|spotless):on"
  ),
  // Quotes alone on their line may also close a block. Then a call or the next member shows that code has resumed.
  between(
    "The content of a text block is data",
    "LineLength|FileTabCharacter|RegexpSingleline",
    OPENS_TEXT_BLOCK,
    String.raw`"""\s*\S|[^\s=(,+?:>{]"""|^\s*(\.\w+\(|@[A-Z]|(public|protected|private) )`
  ),
  between(
    "Checkstyle misjudges the indent after some forms of case, switch, {{ and text block, up to the next empty line",
    "\\.IndentationCheck",
    String.raw`^\s*((case|default)\b.*(:\s*\w.*;|->$)|when |"""|[-+?:|&.].*\bswitch ?\(|.*\) ?\{\{$)`,
    String.raw`^\s*$`
  ),
  between(
    "A private object that is made with new may have state, so it need not be named like a constant",
    "ConstantName",
    "private static final .* = new [A-Z]",
    "static |interface "
  ),
  // Every check that reads Javadoc reports these as its own, even UnusedImports, and `<name@example.com>` is enough.
  {
    about: "A comment that Checkstyle cannot parse as Javadoc breaks none of these rules",
    name: "SuppressionSingleFilter",
    properties: { message: "^Javadoc comment at column|^Unclosed HTML tag" }
  }
];
var ON_PURPOSE = 'Code is not checked between the comments CHECKSTYLE:OFF and CHECKSTYLE:ON, or under @SuppressWarnings("checkstyle:Name")';
var WARNINGS_HOLDER = {
  about: "For SuppressWarningsFilter, below",
  name: "SuppressWarningsHolder"
};
function filtersFor(taken, ids, { sources, exemptions }) {
  return [
    ...exemptions.map(({ what, names, fileName }) => ({
      about: `Not checked: ${what}`,
      name: "BeforeExecutionExclusionFileFilter",
      properties: { fileNamePattern: fileName ? patternFor([fileName], []) : patternFor(names, sources) }
    })),
    ...silencing(taken, ids, testPattern(sources)),
    ...uniqueBy(taken, ({ candidate }) => candidate.skips).flatMap(
      ({ check, candidate: { skips } }) => skips ? between(skips.about, `\\.${check}Check`, skips.off, skips.on) : []
    ),
    ...GOOD_CODE,
    { about: ON_PURPOSE, name: "SuppressWithPlainTextCommentFilter" },
    { about: ON_PURPOSE, name: "SuppressWarningsFilter" }
  ];
}
function needsId(choice, taken) {
  return exceptionsOf(choice, "").some((exception) => !isOfWholeCheck(exception, taken, ""));
}
function isOfWholeCheck({ check, where }, taken, tests) {
  const isSame = (other) => JSON.stringify(other.where) === JSON.stringify(where);
  return taken.every((other) => other.check !== check || exceptionsOf(other, tests).some(isSame));
}
function exceptionsOf({ check, reach, setting: { ignores }, candidate: { area } }, tests) {
  const exceptions = [];
  if (reach === "all but tests")
    exceptions.push({ about: "These rules leave the tests out", where: { files: tests } });
  if (reach === "only tests")
    exceptions.push({ about: "These rules are for the tests alone", where: { files: `^(?!.*${tests})` } });
  if (area) exceptions.push({ about: `These rules hold only ${area.words}`, where: { files: area.outside } });
  if (ignores && !(ignores.isForTests && reach === "all but tests")) {
    const where = { message: ignores.messages.source, ...ignores.isForTests && { files: tests } };
    exceptions.push({ about: ignores.about, where });
  }
  return exceptions.map((exception) => ({ ...exception, check }));
}
function silencing(taken, ids, tests) {
  const exceptions = taken.flatMap(
    (choice) => exceptionsOf(choice, tests).map((exception) => ({
      ...exception,
      id: isOfWholeCheck(exception, taken, tests) ? void 0 : ids.get(choice)
    }))
  );
  return [...groupBy(exceptions, ({ where, id }) => JSON.stringify([where, id])).values()].map((group) => {
    const [{ about, where, id }] = group;
    const checks = unique(group.map(({ check }) => check));
    const selector = id ? { id } : { checks: `\\.${checks.length > 1 ? `(${checks.join("|")})` : checks}Check$` };
    return { about, name: "SuppressionSingleFilter", properties: { ...selector, ...where } };
  });
}

// src/commands/init/observation.ts
var INDENTED_LINE = /^[ \t]+[^\s*]/gm;
var WRAPPED_LINE = /^[ \t]+(?:[.+?&|]|[^\s*/].*[(+=&|]$)/gm;
function observe({ source, violations, tree }, { path, kind }, nodePaths) {
  const byType = groupBy(tree?.nodes ?? [], ({ type }) => type);
  const countOf = (path2) => {
    const types = path2.split("/");
    return (byType.get(types.at(-1) ?? "") ?? []).filter((node) => endsPath(node, types)).length;
  };
  const byModule = groupBy(violations, ({ kind: kind2 }) => kind2.moduleId);
  return {
    path,
    kind,
    places: new Map([
      ...nodePaths.map((path2) => [path2, countOf(path2)]),
      ["file", 1],
      ["lines", source.lineCount],
      ["indented lines", source.text.match(INDENTED_LINE)?.length ?? 0]
    ]),
    wrappedLines: source.text.match(WRAPPED_LINE)?.length ?? 0,
    violations: new Map(
      [...byModule].map(([id, own]) => [id, own.map(({ message, line }) => ({ message, line }))])
    )
  };
}
function endsPath(node, types) {
  return types.length === 0 || node?.type === types.at(-1) && endsPath(node?.parent, types.slice(0, -1));
}
function talliesOf(trial, observations, idOf) {
  const where = placesOf(trial);
  const id = idOf(trial);
  const counters = countersOf(trial).map(idOf);
  const names = typeof where === "string" || Array.isArray(where) ? [where].flat() : [];
  const { ignores } = trial.setting;
  const isIgnored = (message, { isTest: isTest2 }) => (isTest2 || !ignores?.isForTests) && ignores?.messages.test(message);
  return observations.filter(({ path }) => isIn(trial.candidate.area, path)).map(({ path, kind, places, wrappedLines, violations }) => {
    const counted = (violations.get(id) ?? []).filter(({ message }) => !isIgnored(message, kind));
    return {
      path,
      kind,
      wrappedLines,
      places: sumOf(counters, (each) => violations.get(each)?.length ?? 0) + sumOf(names, (each) => places.get(each) ?? 0),
      violations: counted.length,
      lines: counted.map(({ line }) => line)
    };
  });
}

// src/commands/init/xml.ts
var INDENT = "  ";
var WIDTH = 116;
var WIDTH_OF_ONE_LINE = 126;
var TEXT_CHECKS = [
  "FileLength",
  "FileTabCharacter",
  "LineLength",
  "NewlineAtEndOfFile",
  "RegexpHeader",
  "RegexpSingleline"
];
var isInTreeWalker = (check) => !TEXT_CHECKS.includes(check);
var ENTITIES = { "&": "&amp;", "<": "&lt;", '"': "&quot;", "	": "&#9;" };
var NOT_FOR_AN_ATTRIBUTE = /[&<"\p{Cc}]/gu;
var HYPHEN_BEFORE_ANOTHER = /-(?=-)/g;
function quoted(value) {
  const text = String(value);
  const escaped = text.replace(NOT_FOR_AN_ATTRIBUTE, (sign) => ENTITIES[sign] ?? ".");
  return text.includes('"') && !text.includes("'") ? `'${escaped.replaceAll("&quot;", '"')}'` : `"${escaped}"`;
}
function indented(lines2) {
  return lines2.map((line) => line && INDENT + line);
}
var withoutDoubleHyphen = (text) => text.replace(HYPHEN_BEFORE_ANOTHER, "- ");
function commentXml(text) {
  const lines2 = wrapped(withoutDoubleHyphen(text.replace(new RegExp("\\p{Cc}", "gu"), " ")), WIDTH);
  return lines2.map(
    (line, i) => `${i === 0 ? "<!--" : "    "} ${line}${i === lines2.length - 1 ? " -->" : ""}`
  );
}
function commentedOut(remark, lines2) {
  const opening = commentXml(remark).map((line) => line.replace(/ -->$/, ""));
  const inside = lines2.map((line) => line.replace(HYPHEN_BEFORE_ANOTHER, "&#45;"));
  return [...opening, ...inside.slice(0, -1), `${inside.at(-1)} -->`];
}
function moduleXml({ name, properties = {}, messages = {} }) {
  const children = [
    ...Object.entries(properties).flatMap(([key, value]) => propertyXml(key, value)),
    ...Object.entries(messages).map(([key, value]) => `<message key="${key}" value=${quoted(value)}/>`)
  ];
  if (children.length === 0) return [`<module name="${name}"/>`];
  const lines2 = [`<module name="${name}">`, ...children, "</module>"];
  const fitsOnOneLine = lines2.join("").length <= WIDTH_OF_ONE_LINE;
  return fitsOnOneLine ? [lines2.join("")] : [`<module name="${name}">`, ...indented(children), "</module>"];
}
function propertyXml(name, value) {
  const opening = `<property name="${name}" value=`;
  const line = `${opening}${quoted(value)}/>`;
  return name === "tokens" ? wrapped(line, WIDTH).map((part, i) => i === 0 ? part : INDENT + INDENT + part) : [line];
}
function checkerXml(tabWidth, inChecker, inTreeWalker, { preface = [], rest = [] } = {}) {
  const properties = {
    charset: "UTF-8",
    fileExtensions: "java",
    // Some filters match on messages, which would otherwise follow the machine's language.
    localeLanguage: "en",
    tabWidth
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"',
    '    "https://checkstyle.org/dtds/configuration_1_3.dtd">',
    ...preface,
    '<module name="Checker">',
    ...indented([
      ...Object.entries(properties).flatMap(([name, value]) => propertyXml(name, value)),
      ...inChecker,
      "",
      '<module name="TreeWalker">',
      ...indented(inTreeWalker),
      "</module>",
      ...rest
    ]),
    "</module>"
  ];
}

// src/commands/init/measure.ts
async function measure(candidates, files, tabWidth, setUp) {
  const modules = uniqueBy(
    allTrialsOf(candidates).flatMap((trial) => [trial, ...countersOf(trial)]),
    moduleKeyOf
  );
  const ids = new Map(modules.map((trial, i) => [moduleKeyOf(trial), `trial${i}`]));
  const idOf = (trial) => ids.get(moduleKeyOf(trial)) ?? "";
  const xmlOf = (inTreeWalker) => modules.filter((trial) => isInTreeWalker(checkOf(trial)) === inTreeWalker).flatMap(
    (trial) => moduleXml({ name: checkOf(trial), properties: { id: idOf(trial), ...propertiesOf(trial) } })
  );
  const configuration = checkerXml(tabWidth, [...xmlOf(false), ...GOOD_CODE.flatMap(moduleXml)], xmlOf(true));
  const nodePaths = unique(modules.map(placesOf).filter(Array.isArray).flat());
  const byPath = new Map(files.map((file) => [file.path, file]));
  const observed = /* @__PURE__ */ new Map();
  const { workspace, host } = setUp;
  let done = 0;
  await withScratch(async (scratch) => {
    const config = join(scratch, "candidates.xml");
    writeFileSync(config, configuration.join("\n"));
    const { root, settings } = workspace.project;
    const scan = await workspace.with({ settings: { ...settings, config } }).scan({
      root,
      files: files.map(({ path }) => ({ path, deleted: false })),
      read: async (wanted) => wanted.map(({ path }) => ({ head: byPath.get(path)?.bytes })),
      ...headOnDisk(root)
    });
    await scan.each(({ path, checked, unchecked }) => {
      host.progress("Learning from", ++done, files.length);
      const kind = byPath.get(path)?.kind;
      if (checked && kind) observed.set(path, observe(checked.analysis, { path, kind }, nodePaths));
      else host.debug(`${path} is passed over: ${unchecked?.message}`);
    });
  });
  const observations = files.flatMap(({ path }) => observed.get(path) ?? []);
  return {
    talliesOf: (trial) => talliesOf(trial, observations, idOf),
    checked: observations.length,
    failed: files.map(({ path }) => path).filter((path) => !observed.has(path))
  };
}

// src/commands/init/learn.ts
var USUAL_TAB_WIDTH = 4;
async function learn(project, styles, setUp) {
  const { tabWidth, catalogue } = candidatesFor(project, styles);
  const candidates = catalogue.flatMap((topic) => topic.candidates);
  const { talliesOf: talliesOf2, checked, failed } = await measure(candidates, project.sample, tabWidth, setUp);
  for (const line of unique(allTrialsOf(candidates).map((trial) => describeTrial(trial, talliesOf2(trial)))))
    setUp.host.debug(line);
  return { tabWidth, ...chooseFrom(catalogue, talliesOf2), checked, failed };
}
function candidatesFor({ sample, ownPackage }, styles) {
  const stated = [...styles.values()];
  const tabWidth = commonest(stated.flatMap(({ usesTabs, step }) => usesTabs?.value && step?.value || [])) ?? USUAL_TAB_WIDTH;
  const formatters = stated.flatMap(({ formatter }) => formatter ?? []);
  const catalogue = catalogueFor({
    files: sample,
    styles,
    tabWidth,
    formatter: formatters.length > stated.length / 2 ? commonest(formatters) : void 0,
    ownPackage,
    header: headerPatterns(withoutTests(sample).map(({ text }) => text))
  });
  return { tabWidth, catalogue };
}
function chooseFrom(catalogue, talliesOf2) {
  const candidates = catalogue.flatMap((topic) => topic.candidates);
  const choices = worthWriting(candidates.flatMap((candidate) => choose(candidate, talliesOf2)));
  const followed = choices.filter(({ isTaken }) => isTaken).map(({ setting }) => setting.stated);
  return {
    topics: catalogue.map(({ title, candidates: candidates2 }) => ({
      title,
      choices: choices.filter(({ candidate }) => candidates2.includes(candidate))
    })),
    overruled: candidates.flatMap(({ stated }) => stated && !followed.includes(stated) ? stated : [])
  };
}
function choicesOf({ topics }) {
  return topics.flatMap(({ choices }) => choices);
}
function withChoices(rules, replace) {
  return {
    ...rules,
    topics: rules.topics.map(({ title, choices }) => ({ title, choices: choices.flatMap(replace) }))
  };
}
function describeTrial(trial, tallies) {
  const { cleanFiles, files, placeShare } = evidenceOf(tallies);
  const rule2 = trial.setting.says.replace("{}", trial.construct?.name ?? "");
  return `${checkOf(trial)}: ${rule2}: ${cleanFiles} of ${files} files, ${(100 * placeShare).toFixed(2)}% of places.`;
}
function withoutTests(files) {
  const others = files.filter(({ kind }) => !kind.isTest);
  return others.length > 0 ? others : files;
}

// src/commands/init/own-rules.ts
import { dirname, posix as posix2, resolve as resolve2 } from "node:path";

// src/commands/init/portable-settings.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { existsSync } from "node:fs";
import { isAbsolute, posix, resolve } from "node:path";
function projectFolderOf(settings, { root, workingDirectory }) {
  return namesWorkingDirectory(settings) ? workingDirectory : root;
}
function portableSettings(settings, folders, paths, warn) {
  const { root, workingDirectory } = folders;
  const folder = projectFolderOf(settings, folders);
  const moved = (text) => {
    const { base } = import_picomatch.default.scan(text);
    const file = resolve(workingDirectory, text);
    if (!existsSync(resolve(workingDirectory, base))) return text;
    if (pathBelow(root, file) === void 0) {
      warn(
        `${text} lies outside the repository, so no other checkout has it. Move it in, and correct the path.`
      );
      return text;
    }
    return portablePath(folder, file) || ".";
  };
  const selectsAFile = (glob) => {
    const matches = globMatcher([glob]);
    return paths.some((path) => matches(path));
  };
  const movedGlob = (glob) => {
    if (isAbsolute(glob) && pathBelow(root, glob)) return [`/${pathBelow(root, glob)}`];
    if (!/\/./.test(glob) || glob.startsWith("**/")) return [glob];
    const fromHere = posix.join(portablePath(folder, workingDirectory), glob);
    if (folder === workingDirectory || !selectsAFile(fromHere)) return [glob];
    return selectsAFile(glob) ? [glob, fromHere] : [fromHere];
  };
  const { config, propertiesFile, suppressions, classpath, properties, include, exclude } = settings;
  const values = Object.entries(properties).map(([key, text]) => [
    key,
    /\w\/|\.\w+$/.test(text) ? moved(text) : text
  ]);
  return {
    ...settings,
    workingDirectory: portablePath(root, folder) || ".",
    config: config && moved(config),
    propertiesFile: propertiesFile && moved(propertiesFile),
    suppressions: suppressions && moved(suppressions),
    classpath: classpath.map(moved),
    properties: Object.fromEntries(values),
    include: include.flatMap(movedGlob),
    exclude: exclude.flatMap(movedGlob)
  };
}

// src/commands/init/own-rules.ts
async function findOwnRules({ root, own, paths }, workingDirectory, settings, host) {
  const folder = portablePath(root, projectFolderOf(settings, { root, workingDirectory }));
  const examples = own.length > 0 ? uniqueBy(own, folderOf) : [posix2.join(folder, "src/main/java/First.java")];
  const files = examples.map((path) => ({ path, deleted: false }));
  const find = (changes) => findRuleSets(
    { root, workingDirectory, isTrusted: true, files, settings: { ...settings, ...changes } },
    host
  );
  const isNeighbours = (file) => foldersUp(dirname(file), root).some((above) => {
    const owner = `${portablePath(root, above)}/`;
    return conventionalConfig(above) === file && folder !== "" && !`${folder}/`.startsWith(owner) && !owner.startsWith(`${folder}/`) && paths.some((path) => path.startsWith(owner) && path.endsWith(".java"));
  });
  const isOwn = (ruleSet) => {
    const { origin, value } = ruleSet.config;
    return !isDefault(ruleSet) && !(origin === BY_SEARCH && value.file && isNeighbours(value.file));
  };
  const describe = async (build) => {
    try {
      const { ruleSets, exempt } = await find({ build });
      const configs = ruleSets.filter(isOwn).map(({ config }) => config.value);
      const names = some(unique(configs.map(({ name }) => name)));
      return {
        description: names || (exempt.length > 0 ? "those of its build" : void 0),
        files: unique(configs.flatMap(({ file }) => file && pathBelow(root, file) || [])),
        isOfBuild: !settings.config && ruleSets.some((each) => isOwn(each) && ![BY_NAME, BY_SEARCH].includes(each.config.origin))
      };
    } catch (error) {
      const candidates = error instanceof RulesUnknown ? error.candidates : [];
      const areAllNeighbours = candidates.every((path) => isNeighbours(resolve2(workingDirectory, path)));
      if (build === "ignore" && candidates.length > 0 && areAllNeighbours) return { files: [] };
      if (error instanceof UserError) return { problem: error.message, files: [] };
      throw error;
    }
  };
  const found = await describe(settings.build);
  if (!found.problem) return found;
  const inFiles = await describe("ignore");
  if (!inFiles.problem) return { ...inFiles, problem: found.problem };
  await find({ build: "ignore", config: settings.config ?? "google" });
  return { ...found, description: "though it is not clear which apply" };
}

// src/commands/init/past-commits.ts
import { writeFileSync as writeFileSync2 } from "node:fs";
import { join as join2 } from "node:path";

// src/commands/init/rules-file.ts
var PREFACE = "The rules that this code already follows, as learned by `diff-checkstyle init`. The file is yours to edit. Each figure counts the sampled files that a rule applies to, and says how many of them keep it. Every check is described at https://checkstyle.org/checks.html.";
var ADVICE = 'Advice: a finding gets a comment, and fails nothing. To insist, delete the severity "info"';
var NEAR_MISSES = "Not yet, though most of the code keeps them. To turn one on, close its comment above the module";
var REACHES = {
  "all files": "",
  "all but tests": ", except in tests",
  "only tests": ", in tests"
};
var CAMEL_CASE2 = { format: "^[a-z][a-zA-Z0-9]*$" };
var DEFAULTS = {
  LeftCurly: { option: "eol" },
  RightCurly: { option: "same" },
  TypeName: { format: "^[A-Z][a-zA-Z0-9]*$" },
  MethodName: CAMEL_CASE2,
  MemberName: CAMEL_CASE2,
  ParameterName: CAMEL_CASE2,
  StaticVariableName: CAMEL_CASE2
};
var MOST_FILES = 0.9;
function rulesFile(rules, project, ids = idsFor(choicesOf(rules).filter(({ isTaken }) => isTaken))) {
  const all = choicesOf(rules);
  const taken = all.filter(({ isTaken }) => isTaken);
  const modules = (choices, inTreeWalker) => choices.filter(({ check }) => isInTreeWalker(check) === inTreeWalker).flatMap((choice) => choiceXml(choice, ids.get(choice)));
  const binding = (inTreeWalker) => rules.topics.flatMap(
    ({ title, choices }) => section(title, modules(choices.filter(binds), inTreeWalker))
  );
  const others = (inTreeWalker) => [
    ...section(
      ADVICE,
      modules(
        taken.filter((choice) => !binds(choice)),
        inTreeWalker
      )
    ),
    ...section(
      NEAR_MISSES,
      modules(
        all.filter(({ isTaken }) => !isTaken),
        inTreeWalker
      )
    )
  ];
  const lines2 = checkerXml(
    rules.tabWidth,
    binding(false),
    [...binding(true), ...others(true), "", ...filtersXml([WARNINGS_HOLDER])],
    {
      preface: commentXml(PREFACE),
      rest: [...others(false), ...section("Exceptions", filtersXml(filtersFor(taken, ids, project)))]
    }
  );
  return `${lines2.join("\n")}
`;
}
function section(title, lines2) {
  return lines2.length === 0 ? [] : ["", `<!-- === ${title} === -->`, ...lines2];
}
function filtersXml(filters) {
  return [...groupBy(filters, ({ about }) => about)].flatMap(([about, alike]) => [
    ...commentXml(`${about}.`),
    ...alike.flatMap(moduleXml)
  ]);
}
function idsFor(taken) {
  const byName = groupBy(
    taken.filter((choice) => needsId(choice, taken)),
    ({ check, reach, setting }) => `${check}${setting.isAdvice ? "Advice" : ""}${reach === "only tests" ? "InTests" : ""}`
  );
  return new Map(
    [...byName].flatMap(
      ([name, group]) => group.map(
        (choice, i) => [choice, name + (group.length > 1 || name === choice.check ? i + 1 : "")]
      )
    )
  );
}
function choiceXml(choice, id) {
  const { candidate, check, setting, constructs, isTaken, reach, evidence, brokenBy } = choice;
  const tokens = constructs.flatMap((construct2) => construct2.tokens).join(", ");
  const own = Object.entries(setting.properties ?? {}).filter(
    ([name, value]) => DEFAULTS[check]?.[name] !== value
  );
  const properties = {
    ...id && { id },
    ...setting.isAdvice && { severity: "info" },
    ...Object.fromEntries(own),
    ...tokens && { tokens }
  };
  const module = moduleXml({ name: check, properties, messages: setting.messages });
  const says = setting.says.replace("{}", () => listed(constructs.map(({ name }) => name)));
  const source = setting.stated ? `, as ${setting.stated.file} says` : "";
  const history = brokenBy ? ` ${brokenBy.failed} of ${brokenBy.commits} recent commits broke it.` : "";
  const area = candidate.area ? `, ${candidate.area.words}` : "";
  const remark = `${says}${area}${source}${REACHES[reach]}${figuresOf(evidence)}.${history}`;
  return isTaken ? [...commentXml(remark), ...module] : commentedOut(remark, module);
}
function figuresOf({ files, cleanFiles, placeShare }) {
  if (files === 0) return "";
  const fileShare = cleanFiles / files;
  const ofFiles = `: ${cleanFiles} of ${count(files, "file")}`;
  const isTelling = fileShare < MOST_FILES && placeShare - fileShare > 0.01;
  return isTelling ? `${ofFiles}, ${Math.floor(1e3 * placeShare) / 10}% of places` : ofFiles;
}
function listed(names) {
  if (names.length < 2) return names.join("");
  return `${names.slice(0, -1).join(", ")}${names.length > 2 ? "," : ""} and ${names.at(-1)}`;
}

// src/commands/init/tolerated.ts
var FEWEST_COMMITS = 10;
var COMMITS_TO_TAKE_HOLD = 20;
function mayBeTolerated({ isTaken, setting, brokenIn }) {
  return isTaken && !setting.isAdvice && !setting.stated && brokenIn.size > 0;
}
function withToleratedAsAdvice(rules, { commits, breaches }, today) {
  const sources = new Map(today.map(({ path, text }) => [path, new Source(text)]));
  const standing = breaches.filter(
    ({ choice, path, line }) => choice.brokenIn.get(path)?.some((number) => sources.get(path)?.line(number) === line)
  );
  return withChoices(rules, (choice) => {
    const ages = unique(standing.filter((breach) => breach.choice === choice).map(({ age }) => age));
    const hasTakenHold = ages.every((age) => age >= COMMITS_TO_TAKE_HOLD);
    const failed = ages.length;
    const isOften = choice.candidate.isBasic ? failed >= 3 && failed > commits / 5 : failed >= 2;
    if (commits < FEWEST_COMMITS || hasTakenHold || !isOften || !mayBeTolerated(choice)) return choice;
    return { ...choice, setting: { ...choice.setting, isAdvice: true }, brokenBy: { failed, commits } };
  });
}

// src/commands/init/past-commits.ts
var COMMITS = 50;
var MOST_FILES2 = 300;
var NO_RECORD = { commits: 0, breaches: [] };
async function trackRecordOf(learned, project, workspace, host) {
  const git = project.history;
  const inDoubt = withChoices(learned, (choice) => mayBeTolerated(choice) ? choice : []);
  const choices = choicesOf(inDoubt);
  if (!git || choices.length === 0) return NO_RECORD;
  const rules = rulesFile(inDoubt, project, new Map(choices.map((choice, i) => [choice, String(i)])));
  const revisions = await newestAlongFirstParents(git, COMMITS, ["*.java"]);
  if (revisions.length < FEWEST_COMMITS) return NO_RECORD;
  return withScratch(async (scratch) => {
    const config = join2(scratch, "learned.xml");
    writeFileSync2(config, rules);
    const underRules = { ...workspace.project.settings, config, build: "ignore" };
    const request = {
      git,
      workspace: workspace.with({ settings: underRules }),
      choice: { revisions },
      mostFiles: MOST_FILES2
    };
    try {
      const replayed = await replay(request, quiet(host, "info", "warn"));
      const commits = replayed.commits.filter(({ result }) => result.checkedFiles > 0);
      const breaches = commits.flatMap(
        ({ result }, age) => result.findings.flatMap(({ kind, file, line }) => {
          const choice = choices[Number(kind.moduleId)];
          return choice ? { choice, age, path: file.path, line: file.source.line(line) } : [];
        })
      );
      return { commits: commits.length, breaches };
    } catch (error) {
      if (error instanceof UserError) return NO_RECORD;
      throw error;
    }
  });
}
async function howPastCommitsFare(git, workspace, host) {
  if (!git) return "There is no git history here, so no past commits were tried.";
  try {
    const replayed = await replay({ git, workspace, choice: { last: COMMITS }, mostFiles: MOST_FILES2 }, host);
    const { commits, tooLarge } = replayed;
    const leftOut = tooLarge > 0 ? ` ${count(tooLarge, "large commit was", "large commits were")} left out.` : "";
    if (commits.length === 0) return `No past commit could be tried.${leftOut}`;
    const failing = countsByCheck(commits).filter(({ failedCommits }) => failedCommits > 0);
    const causes = failing.length > 0 ? ` The others fail ${some(failing.map(({ check }) => check))}.` : "";
    return `Recent history: ${verdictOf(replayed)}.${causes}${leftOut}`;
  } catch (error) {
    if (error instanceof UserError) return `Past commits could not be tried. ${error.message}`;
    throw error;
  }
}

// src/commands/init/plugin-advice.ts
import { join as join3 } from "node:path";
var PLUGIN_PAGE = "https://github.com/org/diff-checkstyle/blob/v1/docs/build-plugins.md";
var WORDS = {
  Maven: { command: "mvn verify", place: "<build><plugins> in the top POM" },
  Gradle: { command: "gradle check", place: "the plugins block of the root project" }
};
async function pluginAdvice({ root, own, paths }, hasRulesOfBuild) {
  const repository = await RepositoryFiles.open(root);
  const readers = [mavenReader(repository, []), gradleReader(repository)];
  const builds = unique(uniqueBy(own, folderOf).flatMap((path) => buildsOf(join3(root, path), readers)));
  const uses = await Promise.all(builds.map((build) => build.usesCheckstyle()));
  const seen = builds.filter((_, i) => uses[i]);
  const hasOurs = ({ tool, folder }) => paths.filter((path) => isBuildFile(path) && path.endsWith("pom.xml") === (tool === "Maven")).map((path) => join3(root, path)).some((file) => pathBelow(folder, file) && withoutComments(smallTextOf(file)).includes(PLUGINS.group));
  const lacking = (seen.length === 0 && hasRulesOfBuild ? builds.slice(0, 1) : seen).filter(
    (build) => !hasOurs(build)
  );
  return uniqueBy(lacking, ({ tool }) => tool).map(({ tool, folder }) => {
    const where = folder === root ? "" : ` in ${portablePath(root, folder)}`;
    return `The ${tool} build${where} has Checkstyle, which reports old violations too. For \`${WORDS[tool].command}\` to judge only the change, install our plugin (${PLUGIN_PAGE}) and add this to ${WORDS[tool].place}:

${LINES_TO_PASTE[tool]}
`;
  });
}

// src/commands/init/project.ts
import { join as join4 } from "node:path";

// src/commands/init/exemptions.ts
var GENERATED = "generated code";
var VENDORED = "other projects' code";
var DATA = "resources and test data";
var MODULES = "module declarations, which Checkstyle parses only from release 14";
var MODULE_FILE = "module-info.java";
var GENERATED_FOLDER = /^(generated([_-]\w+)*|gen-(src|java)|src-gen)$/i;
var OUTPUT_FOLDER = /^(target|build|gen|out)$/;
var VENDOR_FOLDER = /^(third[_-]?party|vendor(ed)?|node_modules|\.mvn)$/i;
var DATA_FOLDER = /^(archetype-resources|test-?data)$/i;
var PACKAGE = /^\s*package\s+([\w.]+)\s*;/m;
var OPENING_COMMENTS = /^(\s*(\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/(?=\s*(\/[/*]|package\b|import\b))))*/;
var GENERATORS_WORDS = /^\W*((this|the following) [\w ]+ (is|was|has been) |code )?((auto(-|matically )?)?generated (by|from|with)|auto(-|matically )?generated)|^\W*do not (edit|modify)\W*$|generated.*do not (edit|modify)/im;
var GENERATORS_ANNOTATION = /^@([\w.]+\.)?Generated\(/m;
function originOf(path, text) {
  const opening = OPENING_COMMENTS.exec(text)?.[0] ?? "";
  return {
    path,
    packageName: PACKAGE.exec(text)?.[1] ?? "",
    isGenerated: GENERATORS_WORDS.test(opening) || GENERATORS_ANNOTATION.test(text),
    isVendored: false
  };
}
function ownPackageOf(origins) {
  return commonest(origins.flatMap(({ packageName }) => topOf(packageName) || []));
}
var topOf = (packageName) => packageName.split(".").slice(0, 2).join(".");
function exemptionsOf(origins) {
  const all = origins.map(({ path }) => path);
  const ownPackage = ownPackageOf(origins.filter((origin) => !foreignFolderOf(origin, void 0)));
  const folders = origins.map((origin) => foreignFolderOf(origin, ownPackage));
  const rest = origins.filter((_, i) => !folders[i]);
  const marked = (what, isMarked) => {
    const paths = rest.filter(isMarked).map(({ path }) => path);
    return fewestNamesFor(paths, all).map((name) => ({ what, name: narrowed2(name, paths) }));
  };
  const found = [
    ...folders.flatMap((folder) => folder ?? []),
    ...marked(GENERATED, ({ isGenerated }) => isGenerated),
    ...marked(VENDORED, ({ isVendored }) => isVendored),
    ...rest.filter(({ path }) => nameOf(path) === MODULE_FILE).map(({ path }) => ({ what: MODULES, name: path }))
  ];
  return [...groupBy(found, ({ what }) => what)].map(([what, own]) => ({
    what,
    names: unique(own.map(({ name }) => name)).sort(),
    fileName: what === MODULES ? MODULE_FILE : void 0
  }));
}
function isExempt(path, exemptions) {
  return namesAlong(path).some((name) => exemptions.some(({ names }) => names.includes(name)));
}
function narrowed2(name, paths) {
  const held = paths.filter((path) => path.startsWith(name));
  return namesAlong(held[0] ?? name).findLast((inner) => held.every((path) => path.startsWith(inner))) ?? name;
}
function foreignFolderOf({ path, packageName }, ownPackage) {
  const sourceRoot = SOURCE_ROOT.exec(path)?.[0];
  const packageAndFile = path.lastIndexOf("/") - packageName.length;
  const isInItsPackage = path.startsWith(`${packageName.replaceAll(".", "/")}/`, packageAndFile);
  const end = sourceRoot?.length ?? (isInItsPackage ? packageAndFile : path.lastIndexOf("/"));
  const folders = path.slice(0, Math.max(end, 0)).split("/");
  const kinds = folders.map((name, i) => {
    if (GENERATED_FOLDER.test(name) || OUTPUT_FOLDER.test(name) && folders[i + 1] !== "src")
      return GENERATED;
    if (DATA_FOLDER.test(name) || name === "resources" && folders[i - 2] === "src") return DATA;
    return VENDOR_FOLDER.test(name) && topOf(packageName) !== ownPackage ? VENDORED : void 0;
  });
  const index = kinds.findIndex(Boolean);
  const what = kinds[index];
  return what && { what, name: `${folders.slice(0, index + 1).join("/")}/` };
}

// src/commands/init/sample.ts
var MAX_FILES = 400;
var MAX_BYTES = 3e6;
var MAX_BYTES_OF_ONE_FILE = 2e5;
var RECENT_FILES = 50;
var MAX_TEST_SHARE = 0.4;
function inOrderOfPreference(paths, ages) {
  const ageOf = (path) => ages.get(path) ?? ages.size;
  const newestFirst = paths.toSorted((a, b) => ageOf(a) - ageOf(b) || compareText(a, b));
  const weighted = [...groupBy(newestFirst, folderOf).values()].flatMap(
    (folder) => folder.map((path, place) => ({ path, cost: (ageOf(path) + 1) * Math.sqrt(place + 1) }))
  );
  return weighted.sort((a, b) => a.cost - b.cost || compareText(a.path, b.path)).map(({ path }) => path);
}
function takeSample(paths, read) {
  const sample = [];
  const recent = new Set(paths.slice(0, RECENT_FILES));
  const fill = (candidates, share) => {
    let bytesTaken = sample.reduce((total, { bytes }) => total + bytes.length, 0);
    for (const path of candidates) {
      if (sample.length >= share * MAX_FILES || bytesTaken >= share * MAX_BYTES) return;
      const bytes = read(path);
      if (!bytes || bytes.length > MAX_BYTES_OF_ONE_FILE) continue;
      const text = decode(bytes);
      sample.push({ path, bytes, text, kind: { isTest: isTest(path), isRecent: recent.has(path) } });
      bytesTaken += bytes.length;
    }
  };
  const others = paths.filter((path) => !isTest(path));
  fill(paths.filter(isTest), others.length > 0 ? MAX_TEST_SHARE : 1);
  fill(others, 1);
  return sample;
}

// src/commands/init/project.ts
var RECENT_COMMITS = 1e3;
var DECLARES_NO_TYPE = /(^|\/)package-info\.java$/;
async function readProject(settings, workingDirectory) {
  const git = await Git.around(workingDirectory);
  const root = git?.folder ?? workingDirectory;
  const history = git && await commitOf(git, "HEAD") ? git : void 0;
  const paths = await listFiles(root, history);
  const { allows } = selectFiles([], settings, { root, workingDirectory });
  const sources = paths.filter((path) => path.endsWith(".java") && allows(path));
  const read = (path) => {
    const content = readFromDisk(root, path);
    return Buffer.isBuffer(content) ? content : void 0;
  };
  const [generated, vendored] = await Promise.all(
    ["linguist-generated", "linguist-vendored"].map(
      (attribute) => git && withAttribute(git, attribute, sources)
    )
  );
  const origins = sources.map((path) => {
    const origin = originOf(path, decode(read(path) ?? Buffer.alloc(0)));
    return {
      ...origin,
      isGenerated: origin.isGenerated || !!generated?.has(path),
      isVendored: !!vendored?.has(path)
    };
  });
  const exemptions = exemptionsOf(origins);
  const ownOrigins = origins.filter(({ path }) => !isExempt(path, exemptions));
  const own = ownOrigins.map(({ path }) => path);
  const ages = history ? await agesIn(history) : /* @__PURE__ */ new Map();
  const withTypes = own.filter((path) => !DECLARES_NO_TYPE.test(path));
  return {
    root,
    history,
    paths: paths.filter((path) => !isExempt(path, exemptions)),
    sources,
    exemptions,
    own,
    ownPackage: ownPackageOf(ownOrigins),
    sample: takeSample(inOrderOfPreference(withTypes, ages), read)
  };
}
async function listFiles(root, history) {
  const tracked = history ? unique(await history.records(["ls-files", "-z"])) : [];
  if (tracked.some((path) => path.endsWith(".java"))) return tracked;
  return (await (await RepositoryFiles.open(root)).files()).filter((path) => isFile(join4(root, path)));
}
async function withAttribute(git, attribute, paths) {
  const args = ["check-attr", "-z", "--stdin", attribute];
  const answer = await git.bytes(args, paths.map((path) => `${path}\0`).join(""));
  const records = chunks(answer.toString().split("\0"), 3);
  return new Set(
    records.flatMap(([path = "", , value]) => value === "set" || value === "true" ? [path] : [])
  );
}
async function agesIn(git) {
  const args = ["log", `--max-count=${RECENT_COMMITS}`, "--no-merges", "--no-renames", "--no-show-signature"];
  const changed = await git.records([...args, "--format=", "--name-only", "-z", "HEAD", "--", "*.java"]);
  return new Map(unique(changed).map((path, age) => [path, age]));
}

// src/commands/init/settings-file.ts
var import_yaml = __toESM(require_dist(), 1);
import { existsSync as existsSync2 } from "node:fs";
import { join as join5, posix as posix3 } from "node:path";
import { isDeepStrictEqual } from "node:util";
var PREFACE2 = `# Options for diff-checkstyle: in pull requests, on the command line, in the build and in editors.
# yaml-language-server: $schema=https://raw.githubusercontent.com/org/diff-checkstyle/v1/${SCHEMA_FILE}
`;
function addSettings(root, settings, given, file, isFirstRun) {
  const secrets = Object.keys(given.properties ?? {}).filter(isSecretName);
  const pairs = Object.entries(settings.properties).filter(([key]) => !secrets.includes(key));
  const { workingDirectory, ...values } = { ...settings, properties: Object.fromEntries(pairs) };
  const before = { properties: {}, ...file.values };
  const added = Object.entries(values).filter(
    ([key, value]) => key in given && !isDeepStrictEqual(value, before[key])
  );
  const says = secrets.map(
    (key) => `The property ${key} may be a secret, so no file holds it. Give it to the workflow's step.`
  );
  const written = posix3.join(workingDirectory, SETTINGS_FILE);
  if (added.length === 0) {
    if (!isFirstRun || workingDirectory === "." || existsSync2(file.path)) return { says };
    writeNewFile(join5(root, written), PREFACE2);
    return { written, says: [`Wrote ${written}, by which a run in that folder knows the project.`, ...says] };
  }
  const options = Object.fromEntries(added.map(([key, value]) => [optionName(key), value]));
  const text = (0, import_yaml.stringify)(options, { lineWidth: 0 });
  if (existsSync2(file.path)) {
    const kept = `Kept ${portablePath(root, file.path)}. For these options to hold from now on, set them there:`;
    return { says: [`${kept}

${text}`, ...says] };
  }
  writeNewFile(join5(root, written), PREFACE2 + text);
  const names = listed(Object.keys(options).map((name) => `\`${name}\``));
  return { written, says: [`Wrote ${written} with ${names}.`, ...says] };
}

// src/commands/init/stated/editorconfig.ts
var import_editorconfig = __toESM(require_lib(), 1);
import { dirname as dirname2, join as join7, posix as posix4 } from "node:path";

// src/commands/init/stated/statement.ts
import { readFileSync } from "node:fs";
import { join as join6 } from "node:path";
function readIfPossible(root, file, parse2, warn) {
  try {
    return isFile(join6(root, file)) ? parse2(readFileSync(join6(root, file))) : [];
  } catch (error) {
    warn(`${file} cannot be read, so the rules are learned without it: ${messageOf(error)}`);
    return [];
  }
}

// src/commands/init/stated/editorconfig.ts
var booleanOf = (value) => typeof value === "boolean" ? value : void 0;
function editorConfigReader(root, warn) {
  const configIn = memoized((folder) => {
    const file = posix4.join(portablePath(root, folder), ".editorconfig");
    const inUtf8 = (bytes) => {
      const contents = Buffer.from(decode(bytes));
      (0, import_editorconfig.parseBuffer)(contents);
      return [{ name: join7(root, file), contents }];
    };
    return readIfPossible(root, file, inUtf8, warn);
  });
  const cache = /* @__PURE__ */ new Map();
  return (path) => {
    const configs = foldersUp(dirname2(join7(root, path)), root).flatMap(configIn);
    const files = [];
    const properties = (0, import_editorconfig.parseFromFilesSync)(join7(root, path), configs, { cache, files });
    const nearest = files.at(-1);
    if (!nearest) return [];
    const { indent_style, indent_size, tab_width } = properties;
    const usesTabs = indent_style === "tab" || indent_style === "space" ? indent_style === "tab" : void 0;
    return [
      {
        file: portablePath(root, nearest.fileName),
        usesTabs,
        step: usesTabs ? tab_width ?? indent_size : indent_size,
        lineLimit: properties.max_line_length,
        trimsLines: booleanOf(properties.trim_trailing_whitespace),
        endsWithBreak: booleanOf(properties.insert_final_newline)
      }
    ];
  };
}

// src/commands/init/stated/formatter.ts
var RUNS_TOOLS = /(^|\/)pom\.xml$|\.gradle(\.kts)?$|^\.github\/workflows\/|^\.pre-commit-config\.yaml$/;
var SHARED_BUILD_CODE = /^(buildSrc|build-logic)\//;
var LINE_COMMENT = /^\s*(\/\/|#).*/gm;
var GOOGLE = /googleJavaFormat\b|googlejavaformat-action|sherter\.google-java-format|(fmt|googleformatter|git-code-format)-maven-plugin|pretty-format-java/;
var PALANTIR = /palantirJavaFormat|com\.palantir\.java-format/;
var AOSP_STYLE = /\baosp\(\)|--aosp|<aosp>true|style\W+aosp/i;
var GOOGLE_STYLE = /style\W+GOOGLE\b/;
var SPRING = /spring-javaformat-maven-plugin|io\.spring\.javaformat["']/;
var CONFIGURABLE = /<eclipse>|\beclipse\(.*\)\s*\.configFile|formatter-maven-plugin|prettier-(maven-plugin|plugin-java)/;
function formatterIn(text) {
  const isPalantir = PALANTIR.test(text);
  const name = isPalantir ? "palantir-java-format" : "google-java-format";
  const likeGoogle = (step, width) => ({
    usesTabs: false,
    step,
    formatter: { name, width, indentsCaseBlocks: !isPalantir, hangsLambdas: isPalantir, isGoogleStyle: true }
  });
  if (isPalantir || GOOGLE.test(text)) {
    if (AOSP_STYLE.test(text)) return likeGoogle(4, 100);
    return isPalantir && !GOOGLE_STYLE.test(text) ? likeGoogle(4, 120) : likeGoogle(2, 100);
  }
  if (SPRING.test(text))
    return { formatter: { name: "spring-javaformat", width: 120, indentsCaseBlocks: false } };
  return CONFIGURABLE.test(text) ? { formatter: { name: "a formatter", indentsCaseBlocks: false } } : void 0;
}
function formatterFinder(root, paths, warn) {
  const found = paths.filter((file) => RUNS_TOOLS.test(file) && !isTest(file)).flatMap((file) => {
    const [text = ""] = readIfPossible(root, file, (bytes) => [decode(bytes)], warn);
    const statement = formatterIn(withoutComments(text).replace(LINE_COMMENT, ""));
    if (!statement) return [];
    const folder = `${folderOf(file)}/`;
    const isModule = !SHARED_BUILD_CODE.test(file) && paths.some((path) => path.startsWith(folder) && path.endsWith(".java"));
    return [{ prefix: isModule ? folder : "", statement: { ...statement, file } }];
  }).sort((a, b) => b.prefix.length - a.prefix.length);
  return (path) => {
    const nearest = found.find(({ prefix }) => path.startsWith(prefix));
    return nearest ? [nearest.statement] : [];
  };
}

// src/commands/init/stated/ide.ts
var ECLIPSE_PREFERENCES = /(^|\/)org\.eclipse\.jdt\.core\.prefs$/;
var STYLE_XML = /(^|\/)\.idea\/codeStyle(s\/Project|Settings)\.xml$|(format|style|eclipse|intellij|idea|convention)[^/]*(\/[^/]+)?\.xml$/i;
var ECLIPSE_PREFIX = "org.eclipse.jdt.core.formatter.";
function readIdeSettings(root, paths, warn) {
  const depthOf = (path) => path.split("/").length;
  return paths.filter((path) => (ECLIPSE_PREFERENCES.test(path) || STYLE_XML.test(path)) && !isTest(path)).sort((a, b) => depthOf(a) - depthOf(b)).flatMap((file) => readIfPossible(root, file, (bytes) => fromIde(file, bytes), warn)).map((statement) => ({ ...statement, isOfIde: true }));
}
function fromIde(file, bytes) {
  if (ECLIPSE_PREFERENCES.test(file)) return [fromEclipse(file, parseProperties(decode(bytes)))];
  const document = parseXml(decodeXml(bytes));
  const settings = elementsIn(document, "setting").map(({ id, value }) => [id, value]);
  return [fromEclipse(file, Object.fromEntries(settings)), fromIntelliJ(file, document)];
}
function fromEclipse(file, settings) {
  const character = settings[`${ECLIPSE_PREFIX}tabulation.char`];
  return {
    file,
    usesTabs: character === "tab" || character === "space" ? character === "tab" : void 0,
    // Eclipse uses `indentation.size` only where tabs and spaces are mixed.
    step: settings[ECLIPSE_PREFIX + (character === "mixed" ? "indentation.size" : "tabulation.size")],
    lineLimit: settings[`${ECLIPSE_PREFIX}lineSplit`]
  };
}
function fromIntelliJ(file, document) {
  const java = elementsIn(document, "codeStyleSettings").filter(({ language }) => language === "JAVA");
  const schemes = [...elementsIn(document, "code_scheme"), ...elementsIn(document, "value")];
  const options = [
    ...java.flatMap((settings) => elementsIn(settings, "option")),
    ...schemes.flatMap(
      (scheme) => childrenOf(scheme, "option").filter(({ name }) => name === "RIGHT_MARGIN")
    )
  ];
  const option = (wanted) => options.find(({ name }) => name === wanted)?.value;
  const usesTabs = option("USE_TAB_CHARACTER");
  return {
    file,
    usesTabs: usesTabs === void 0 ? void 0 : usesTabs === "true",
    step: option("INDENT_SIZE"),
    lineLimit: option("RIGHT_MARGIN")
  };
}
function parseXml(text) {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    processEntities: false,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute
  });
  try {
    return parser.parse(text);
  } catch {
    return {};
  }
}
function childrenOf(element, name) {
  const children = element[name];
  return Array.isArray(children) ? children.filter((child) => typeof child === "object") : [];
}
function elementsIn(element, name) {
  const children = Object.keys(element).flatMap((key) => childrenOf(element, key));
  return [...childrenOf(element, name), ...children.flatMap((child) => elementsIn(child, name))];
}

// src/commands/init/stated/style.ts
function readStatedStyles(root, paths, sources, warn) {
  const formatterOf = formatterFinder(root, paths, warn);
  const editorConfigOf = editorConfigReader(root, warn);
  const ide = readIdeSettings(root, paths, warn);
  return new Map(
    sources.map((path) => [path, styleOf([...formatterOf(path), ...editorConfigOf(path), ...ide])])
  );
}
function styleOf(statements) {
  const first = (read, wordsFor) => statements.flatMap((statement) => {
    const value = read(statement);
    const { file, formatter: formatter2, isOfIde } = statement;
    return value === void 0 ? [] : { value, words: wordsFor(value), file, isEnforced: !!formatter2, isOfIde };
  })[0];
  const formatter = statements[0]?.formatter;
  const narrowest = formatter?.width ?? 40;
  return {
    formatter,
    usesTabs: first(
      ({ usesTabs }) => usesTabs,
      (value) => value ? "tabs" : "spaces"
    ),
    step: first(
      ({ step }) => numberBetween(step, 1, 8),
      (value) => `an indent of ${value}`
    ),
    // A limit such as 9999 is how an IDE is told to leave lines alone.
    lineLimit: first(
      ({ lineLimit }) => lineLimit === "off" ? lineLimit : numberBetween(lineLimit, narrowest, 300),
      (value) => `lines of at most ${value} columns`
    ),
    trimsLines: first(
      ({ trimsLines }) => trimsLines,
      () => "no trailing white space"
    ),
    endsWithBreak: first(
      ({ endsWithBreak }) => endsWithBreak,
      () => "a final line break"
    )
  };
}
function numberBetween(value, least, most) {
  const number = Number(value);
  return Number.isInteger(number) && number >= least && number <= most ? number : void 0;
}

// src/commands/init/style-summary.ts
var ENOUGH_FILES = 20;
var MOST_NAMES = 20;
function styleSummary(rules, styles, { sources, exemptions }) {
  const taken = choicesOf(rules).filter(({ isTaken }) => isTaken);
  const origin = rules.checked === sources.length ? "" : `${rules.checked} of `;
  const formatters = unique([...styles.values()].flatMap(({ formatter }) => formatter?.name ?? []));
  return [
    `Your style, from ${origin}${count(sources.length, "Java file")}: ${traitsOf(taken).join("; ") || "no common layout"}.`,
    formatters.length > 0 && `The build runs ${listed(formatters)}, so the rules leave the wrapping of lines to it.`,
    rules.failed.length > 0 && `Passed over ${count(rules.failed.length, "file")} that Checkstyle could not parse (${some(rules.failed, 2)}).`,
    ...exemptions.map(
      ({ what, names, fileName }) => `The rules leave out ${fileName ? `every ${fileName}` : some(names, MOST_NAMES)} (${what}).`
    ),
    sparedTests(taken),
    ...contradictions(rules),
    toleratedRules(taken),
    rules.checked < ENOUGH_FILES ? "That is too little code to show most habits, so the rules are few. For more, run `init --output FILE` when there is more." : missingRules(taken)
  ].filter((line) => line !== false);
}
function contentsOf(rules) {
  const choices = choicesOf(rules);
  const taken = choices.filter(({ isTaken }) => isTaken);
  const advice = taken.filter(({ setting }) => setting.isAdvice).length;
  const nearMisses = choices.length - taken.length;
  return listed([
    `${count(taken.length - advice, "rule")} that a change must keep`,
    ...advice > 0 ? [`${advice} as advice`] : [],
    ...nearMisses > 0 ? [`${count(nearMisses, "near miss", "near misses")} as comments`] : []
  ]);
}
function traitsOf(taken) {
  const traitOf = (...checks) => taken.find(({ check }) => checks.includes(check))?.setting.trait;
  const step = taken.find(({ check }) => check === "Indentation")?.setting.properties?.basicOffset;
  const character = traitOf("FileTabCharacter", "RegexpSinglelineJava");
  const indentation2 = character === "tabs" || step === void 0 ? character : `${step} ${character ?? "columns"}`;
  return [
    indentation2 && `indented with ${indentation2}`,
    widthOf(taken),
    bracesOf(taken),
    traitOf("RegexpHeader")
  ].filter((trait) => trait !== void 0);
}
function widthOf(taken) {
  const limits = taken.filter(({ check, reach }) => check === "LineLength" && reach !== "only tests");
  const inMainArea = limits.filter(
    ({ candidate }) => candidate.area?.words === limits[0]?.candidate.area?.words
  );
  const [outer, usual] = inMainArea.map(({ setting }) => setting.properties?.max);
  if (!outer) return void 0;
  return `lines up to ${outer} columns${usual ? `, and usually ${usual}` : ""}`;
}
function bracesOf(taken) {
  const placements = groupBy(
    taken.filter(({ check }) => check === "LeftCurly"),
    ({ setting }) => setting.trait
  );
  const phrases = [...placements].map(([placement, choices]) => {
    const names = choices.flatMap(({ constructs }) => constructs.map(({ name }) => name));
    return placements.size > 1 ? `${placement} for ${listed(names)}` : placement;
  });
  return phrases.length > 0 ? `braces ${phrases.join(", but ")}` : void 0;
}
function sparedTests(taken) {
  const hasOwnSetting = ({ candidate }) => taken.some((other) => other.candidate === candidate && other.reach === "only tests");
  const spared = taken.filter(
    (choice) => binds(choice) && choice.reach === "all but tests" && !hasOwnSetting(choice)
  );
  const checks = unique(spared.map(({ check }) => check));
  return checks.length > 0 && `Some rules that the tests do not keep hold only for the other code: ${listed(checks)}.`;
}
function contradictions({ overruled }) {
  return [...groupBy(overruled, ({ file }) => file)].map(
    ([file, own]) => `${file} asks for ${listed(unique(own.map(({ words }) => words)))}, but much of the code differs, so the rules follow the code.`
  );
}
function toleratedRules(taken) {
  const checks = unique(taken.filter(({ brokenBy }) => brokenBy).map(({ check }) => check));
  return checks.length > 0 && `Recent commits often break ${listed(checks)}, so ${checks.length === 1 ? "that check comments" : "those checks comment"} without failing. To insist on one, delete the severity of its modules.`;
}
function missingRules(taken) {
  const topics = {
    "the indent": ["Indentation"],
    "tabs or spaces": ["FileTabCharacter", "RegexpSinglelineJava"],
    "line length": ["LineLength"],
    "opening braces": ["LeftCurly"]
  };
  const missing = Object.entries(topics).filter(
    ([, checks]) => !taken.some(({ check }) => checks.includes(check))
  );
  return missing.length > 0 && `The code is too mixed for a rule on ${listed(missing.map(([topic]) => topic))}.`;
}

// src/commands/init/workflow-file.ts
import { join as join9, posix as posix6 } from "node:path";

// src/commands/init/other-workflows.ts
var import_yaml2 = __toESM(require_dist(), 1);
import { join as join8, posix as posix5 } from "node:path";

// src/commands/init/workflow.ts
var USUAL_NAMES = { job: "checkstyle", title: "Checkstyle" };
function workflowFor(defaultBranch2, { job, title } = USUAL_NAMES) {
  return `name: ${title}
on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  merge_group:
  push: # fills the cache that new pull requests start from
    branches: [${branchFilter(defaultBranch2)}]
permissions:
  contents: read
  pull-requests: write
  checks: write
jobs:
  ${job}:
    # A push reports under another name, so that it never replaces a pull request's result.
    name: \${{ github.event_name == 'push' && '${job} (push)' || '${job}' }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: org/diff-checkstyle@v1
`;
}
var PATTERN_SIGNS = /^!|\+/g;
function branchFilter(branch) {
  return JSON.stringify(branch.replace(PATTERN_SIGNS, "\\$&"));
}

// src/commands/init/other-workflows.ts
var WORKFLOWS = ".github/workflows";
function readWorkflows(root) {
  return namesIn(join8(root, WORKFLOWS)).filter((name) => /\.ya?ml$/.test(name)).map((name) => `${WORKFLOWS}/${name}`).map((path) => ({ path, jobs: jobsIn(Buffer.from(smallTextOf(join8(root, path)), "latin1").toString()) }));
}
function jobsIn(text) {
  try {
    return (0, import_yaml2.parse)(text, { logLevel: "error" })?.jobs ?? {};
  } catch {
    return {};
  }
}
function checksIn(job) {
  return [job?.steps].flat().filter((step) => /\/diff-checkstyle@/.test(`${step?.uses}`) && step?.with?.command !== "debt").map((step) => step?.with ?? {});
}
var folderIn = (inputs) => `${inputs["working-directory"] ?? "."}`;
var isExpression = (text) => text.includes("${{");
function checksFolder({ jobs }, folder) {
  const holdsFolder = (other) => !posix5.relative(`/${other}`, `/${folder}`).startsWith("..");
  return Object.values(jobs).some(
    (job) => checksIn(job).map(folderIn).some((named) => isExpression(named) ? textsIn(job?.strategy).some(holdsFolder) : holdsFolder(named))
  );
}
function optionsIn({ path, jobs }, folder) {
  const isForFolder = (inputs2) => posix5.relative(`/${folderIn(inputs2)}`, `/${folder}`) === "";
  const inputs = Object.values(jobs).flatMap(checksIn).find(isForFolder) ?? {};
  const { workingDirectory, ...others } = OPTIONS;
  try {
    return readGiven(others, (name) => [`${inputs[name] ?? ""}`].filter((text) => !isExpression(text)));
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error;
  }
}
function textsIn(value) {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(textsIn) : [];
}
function freeNames(others, folder) {
  const rival = others.find((workflow) => hasTaken(workflow, USUAL_NAMES.job))?.path;
  if (!rival) return USUAL_NAMES;
  const words = folder.toLowerCase().match(/[a-z\d]+/g) ?? ["changes"];
  for (let number = 1; ; number++) {
    const suffix = [...words, ...number > 1 ? [number] : []].join("-");
    const job = `${USUAL_NAMES.job}-${suffix}`;
    if (!others.some((workflow) => hasTaken(workflow, job)))
      return { job, title: `${USUAL_NAMES.title} (${suffix})`, rival };
  }
}
function hasTaken({ path, jobs }, wanted) {
  const names = Object.entries(jobs).flatMap(([id, job]) => `${job?.name ?? id}`.toLowerCase().split("'"));
  return names.includes(wanted) || path.toLowerCase() === `${WORKFLOWS}/${wanted}.yml`;
}

// src/commands/init/workflow-file.ts
var BEFORE_BRANCH_NAME = /^refs\/(heads|remotes\/[^/]+)\//;
function optionsOfWorkflow(root, folder) {
  const existing = readWorkflows(root).find((workflow) => checksFolder(workflow, folder));
  return existing ? optionsIn(existing, folder) : {};
}
async function addWorkflow(root, folder) {
  const others = readWorkflows(root);
  const existing = others.find((workflow) => checksFolder(workflow, folder));
  if (existing) {
    const names = Object.keys(optionsIn(existing, folder)).map((key) => `\`${optionName(key)}\``);
    const move = ` Move its ${listed(names)} to ${posix6.join(folder, SETTINGS_FILE)}, so that a local run says the same.`;
    return {
      says: `Kept ${existing.path}, which already runs diff-checkstyle.${names.length > 0 ? move : ""}`
    };
  }
  const { job, title, rival } = freeNames(others, folder);
  const path = `${WORKFLOWS}/${job}.yml`;
  const branch = await defaultBranchName(root);
  const inputs = withLines({
    name: title === USUAL_NAMES.title ? void 0 : title,
    "working-directory": folder === "." ? void 0 : folder
  });
  writeNewFile(
    join9(root, path),
    workflowFor(branch ?? "main", { job, title }) + inputs.map((line) => `        ${line}
`).join("")
  );
  const forBranch = branch ? `for the branch ${branch}` : "for a branch named main, since git names no default branch here";
  const why = rival ? ` Its job is \`${job}\`, since ${rival} has taken the name \`${USUAL_NAMES.job}\`.` : "";
  return { written: { path, job }, says: `Wrote ${path} ${forBranch}.${why}` };
}
async function defaultBranchName(root) {
  const git = await Git.around(root);
  if (!git) return void 0;
  try {
    return (await defaultBranch(git, "HEAD")).replace(BEFORE_BRANCH_NAME, "");
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return git.optional(["symbolic-ref", "--quiet", "--short", "HEAD"]);
  }
}

// src/commands/init/init.ts
var RULES = "config/checkstyle/checkstyle.xml";
var NO_CODE = "There is no Java code to learn from, so no rules were written. Run `init` again when there is some.";
async function init(request, outer) {
  var _stack = [];
  try {
    const { workingDirectory } = request;
    const settings = await asInPullRequests(request);
    const host = quiet(outer, "info");
    const project = await readProject(settings, workingDirectory);
    const workspace = __using(_stack, Workspace.open({ ...request, settings, root: project.root, isTrusted: true }, host), true);
    const own = await findOwnRules(project, workingDirectory, settings, outer);
    const draft = own.description ? void 0 : await draftRules(project, workspace, host);
    const { root, paths } = project;
    const folders = { root, workingDirectory };
    const rulesPath = portablePath(root, join10(projectFolderOf(settings, folders), RULES));
    if (draft) writeNewFile(join10(root, rulesPath), draft.xml);
    const portable = portableSettings(settings, folders, paths, (message) => outer.warn(message));
    const workflow = await addWorkflow(root, portable.workingDirectory);
    const options = addSettings(root, portable, request.given, request.settingsFile, Boolean(workflow.written));
    const { problem } = draft && own.problem ? await findOwnRules(project, workingDirectory, settings, host) : own;
    const canCheck = !problem && (draft !== void 0 || own.description !== void 0);
    const past = canCheck ? [await howPastCommitsFare(project.history, workspace, host)] : [];
    const rulesLines = draft ? [...draft.summary, `Wrote ${rulesPath}: ${draft.contents}.`] : [own.description ? `This project keeps its own rules (${own.description}).` : NO_CODE];
    const written = [draft && rulesPath, options.written, workflow.written?.path].flatMap((path) => path ?? []);
    return [
      ...rulesLines,
      ...options.says,
      workflow.says,
      ...problem ? [`Past commits could not be tried. A check would stop too: ${problem}`] : past,
      ...settings.build === "ignore" ? [] : await pluginAdvice(project, own.isOfBuild === true),
      ...await ignoredByGit(root, [...written, ...draft ? [] : own.files]),
      nextStep(written.length, workflow.written?.job, portable.workingDirectory)
    ];
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    var _promise = __callDispose(_stack, _error, _hasError);
    _promise && await _promise;
  }
}
async function asInPullRequests({ settings, given, workingDirectory }) {
  const root = (await Git.around(workingDirectory))?.folder ?? workingDirectory;
  const folder = projectFolderOf(settings, { root, workingDirectory });
  const ofWorkflow = optionsOfWorkflow(root, portablePath(root, folder));
  const options = folder === workingDirectory ? ofWorkflow : withPathsFrom(folder, ofWorkflow);
  const notGiven = Object.entries(options).filter(([key]) => !(key in given));
  const properties = { ...settings.properties, ...options.properties };
  return { ...settings, ...Object.fromEntries(notGiven), ...!given.properties && { properties } };
}
async function initInto(output, request, outer) {
  var _stack = [];
  try {
    if (existsSync3(output))
      throw new UserError(
        `${output} exists, and \`init\` never overwrites a file. Delete it, or name another with --output.`
      );
    const { settings, workingDirectory } = request;
    const host = quiet(outer, "info");
    const project = await readProject(settings, workingDirectory);
    const workspace = __using(_stack, Workspace.open({ ...request, root: project.root, isTrusted: true }, host), true);
    const draft = await draftRules(project, workspace, host);
    if (!draft) return [NO_CODE];
    writeNewFile(output, draft.xml);
    const underNewRules = { ...settings, config: output, build: "ignore" };
    return [
      ...draft.summary,
      `Wrote ${output}: ${draft.contents}.`,
      await howPastCommitsFare(project.history, workspace.with({ settings: underNewRules }), host),
      "Next: read the rules, and name the file with --config to see the findings in `replay` or to check a change."
    ];
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    var _promise = __callDispose(_stack, _error, _hasError);
    _promise && await _promise;
  }
}
async function draftRules(project, workspace, host) {
  const { settings } = workspace.project;
  const { root, paths, own, sample } = project;
  if (sample.length === 0) return void 0;
  const stated = readStatedStyles(root, paths, own, (message) => host.warn(message));
  const plain = {
    ...defaultsOf(OPTIONS),
    build: "ignore",
    checkstyleVersion: settings.checkstyleVersion
  };
  workspace.expect(sample.length);
  const counted = await learn(project, stated, { workspace: workspace.with({ settings: plain }), host });
  if (counted.checked === 0) {
    host.warn(
      `Checkstyle could parse none of the ${count(counted.failed.length, "Java file")}. --verbose says why.`
    );
    return void 0;
  }
  const record = await trackRecordOf(counted, project, workspace, host);
  const rules = withToleratedAsAdvice(counted, record, sample);
  return {
    xml: rulesFile(rules, project),
    contents: contentsOf(rules),
    summary: styleSummary(rules, stated, project)
  };
}
async function ignoredByGit(root, paths) {
  const git = await Git.around(root);
  if (!git) return [];
  const answers = await Promise.all(paths.map((path) => git.optional(["check-ignore", "--", `./${path}`])));
  return paths.filter((_, i) => answers[i]).map((path) => `Git ignores ${path}. Add it with \`git add --force ${shellWord(path)}\`.`);
}
function nextStep(filesWritten, newJob, folder) {
  const flag = folder === "." ? "" : ` --working-directory ${shellWord(folder)}`;
  const findings = `\`diff-checkstyle replay${flag}\` shows the findings of past commits.`;
  if (filesWritten === 0) return `Nothing was written. ${findings}`;
  const files = ["the new file", "both files"][filesWritten - 1] ?? "the new files";
  const rest = newJob ? `, open a pull request, and make \`${newJob}\` a required check` : "";
  return `Next: commit ${files}${rest}. ${findings}`;
}

// src/fronts/cli/init-command.ts
async function initCommand(args, { workingDirectory, settingsFile, output }, terminal) {
  if (args.output === "-") throw new UserError("`init` writes its rules to a file. Name one with --output.");
  const request = { settings: args.settings, given: args.given, settingsFile, workingDirectory };
  const lines2 = await (output ? initInto(output, request, terminal) : init(request, terminal));
  return { report: lines2.map((line) => `${printableLines(line)}
`), passed: true };
}
export {
  initCommand
};
