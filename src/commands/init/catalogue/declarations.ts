import { REMEDIES } from "../../../fix/registry.ts";
import {
  ALWAYS,
  allowingInTests,
  type Bar,
  type Candidate,
  construct,
  NEARLY_ALWAYS,
  rule,
  type Setting,
} from "./candidate.ts";

const FIELDS = ["OBJBLOCK/VARIABLE_DEF"];
const FINAL_LOCALS = ["SLIST/VARIABLE_DEF/MODIFIERS/FINAL"];

interface NameForm {
  /** Completes "… are named". */
  words: string;
  format: string;
  bar?: Bar;
}

const CAMEL_CASE: NameForm = { words: "in lowerCamelCase", format: "[a-z][a-zA-Z0-9]*" };
const AFTER_UNDERSCORE: NameForm = {
  words: "in lowerCamelCase, perhaps after _",
  format: "_?[a-z][a-zA-Z0-9]*",
};
const LOWER_CASE_FIRST: NameForm = { words: "with a small first letter", format: "_*[a-z][a-zA-Z0-9_]*" };
const PASCAL_CASE: NameForm = { words: "in UpperCamelCase", format: "[A-Z][a-zA-Z0-9]*" };
const UPPER_CASE_FIRST: NameForm = { words: "with a capital first letter", format: "[A-Z][a-zA-Z0-9_]*" };
const CAPITALS: NameForm = { words: "in UPPER_CASE", format: "(log|logger|[A-Z][A-Z0-9_]*)" };
const CAMEL_CASE_OR_CAPITALS: NameForm = {
  words: "in lowerCamelCase or UPPER_CASE",
  format: "_?([a-z][a-zA-Z0-9]*|[A-Z][A-Z0-9_]*)",
};

/** Java 22 writes `_` for a variable that is not used. */
const orUnnamed = (form: NameForm): NameForm => ({ ...form, format: `(_+|${form.format})` });

/** Old violations fail nobody, so a few odd names are no reason for a looser form. */
const HABIT: Bar = { places: 0.95, files: 0.8 };

/** Nobody starts a name with `_` by accident. Where that explains the odd names of several files, it is a convention. */
const CAMEL_CASE_FORMS = [
  { ...CAMEL_CASE, bar: NEARLY_ALWAYS },
  { ...AFTER_UNDERSCORE, bar: NEARLY_ALWAYS },
  CAMEL_CASE,
  AFTER_UNDERSCORE,
];

/** No name is empty, so under this format a check reports each name that it looks at. */
const EVERY_NAME = { violationsUnder: [{ format: "^$" }] };

function naming(check: string, what: string, forms: NameForm[], more: Partial<Candidate> = {}): Candidate {
  const settings = forms.map(
    ({ words, format, bar }): Setting => ({
      says: `${what} are named ${words}`,
      properties: { format: `^${format}$` },
      messages: { "name.invalidPattern": `''{0}'' is not named ${words}.` },
      bar,
    }),
  );
  // A name that `--fix` may not change costs its author work, so recent commits make that rule advice sooner.
  const isBasic = check in REMEDIES;
  return { check, settings, places: EVERY_NAME, bar: HABIT, isCommonPractice: true, isBasic, ...more };
}

/** Checkstyle takes every static final field for a constant. Many teams mean only those whose content cannot change. */
function bindingIfStrictlyKept({ settings, ...candidate }: Candidate): Candidate {
  const tiers = settings.flatMap((setting) => [
    { ...setting, bar: { places: 0.95, files: 0.9 } },
    { ...setting, bar: { places: 0.85, files: 0.75 }, isAdvice: true },
  ]);
  return { ...candidate, settings: tiers };
}

const VARIABLE_FORMS = [...CAMEL_CASE_FORMS, CAMEL_CASE_OR_CAPITALS, LOWER_CASE_FIRST];
const FREER_IN_TESTS = { testsMayDiffer: true };

export const NAMES: Candidate[] = [
  rule(
    "PackageName",
    "Packages are named in lower case",
    { places: ["PACKAGE_DEF"], isCommonPractice: true },
    { format: "^[a-z][a-z0-9_.]*$" },
  ),
  allowingInTests(
    /^'[A-Z]\w*'/,
    "The name of a test class may have underscores",
    naming("TypeName", "Types", [PASCAL_CASE, UPPER_CASE_FIRST], FREER_IN_TESTS),
  ),
  allowingInTests(
    /^'[a-z]\w*'/,
    "The name of a test may have underscores",
    naming("MethodName", "Methods", [...CAMEL_CASE_FORMS, LOWER_CASE_FIRST], FREER_IN_TESTS),
  ),
  allowingInTests(
    /^'[A-Z][A-Z\d_]*'/,
    "A test may name its fixed values like constants",
    naming("MemberName", "Fields", VARIABLE_FORMS, FREER_IN_TESTS),
  ),
  bindingIfStrictlyKept(naming("ConstantName", "Constants", [CAPITALS])),
  bindingIfStrictlyKept(
    naming("StaticVariableName", "Static variables", [CAMEL_CASE], { isCommonPractice: false }),
  ),
  naming("ParameterName", "Parameters", VARIABLE_FORMS),
  naming("LocalVariableName", "Local variables", VARIABLE_FORMS.map(orUnnamed)),
  naming("LocalFinalVariableName", "Final local variables", [orUnnamed(CAMEL_CASE_OR_CAPITALS)]),
  naming("LambdaParameterName", "Lambda parameters", [orUnnamed(CAMEL_CASE)]),
];

export const DECLARATIONS: Candidate[] = [
  rule("ModifierOrder", "Modifiers are in the usual order, as in public static final", {
    places: ["MODIFIERS"],
  }),
  // Reflection sees `public` on a constructor, so `--fix` cannot remove it.
  rule(
    "RedundantModifier",
    "No modifier repeats what is implied, constructors aside",
    { places: ["MODIFIERS"], bar: ALWAYS },
    {
      tokens: "METHOD_DEF, VARIABLE_DEF, ANNOTATION_FIELD_DEF, INTERFACE_DEF, CLASS_DEF, ENUM_DEF, RESOURCE",
    },
  ),
  rule("FinalClass", "Classes with only private constructors are final", {
    places: ["CTOR_DEF/MODIFIERS/LITERAL_PRIVATE"],
    bar: ALWAYS,
  }),
  {
    check: "FinalParameters",
    constructs: [construct("methods and constructors", "METHOD_DEF CTOR_DEF", { places: ["PARAMETER_DEF"] })],
    settings: [{ says: "The parameters of {} are final" }],
  },
  rule("FinalLocalVariable", "Local variables that never change are final", { places: FINAL_LOCALS }),
  rule("VisibilityModifier", "Fields are private, unless they are constants", {
    places: FIELDS,
    bar: ALWAYS,
  }),
  rule("MultipleVariableDeclarations", "Each variable has its own declaration", {
    places: ["VARIABLE_DEF"],
    bar: ALWAYS,
  }),
  rule("ArrayTypeStyle", "Brackets follow the type, as in String[] args", { places: ["ARRAY_DECLARATOR"] }),
  rule("OneTopLevelClass", "A file has one top-level type", { bar: ALWAYS }),
];
