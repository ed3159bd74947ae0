import { ALWAYS, asAdvice, type Bar, type Candidate, construct, rule, type Setting } from "./candidate.ts";

const TYPES = ["CLASS_DEF", "INTERFACE_DEF", "ENUM_DEF", "ANNOTATION_DEF", "RECORD_DEF"];
const FIELDS = ["OBJBLOCK/VARIABLE_DEF"];
const STATIC_FIELDS = ["VARIABLE_DEF/MODIFIERS/LITERAL_STATIC"];
const LOCALS = ["SLIST/VARIABLE_DEF"];
const FINAL_LOCALS = ["SLIST/VARIABLE_DEF/MODIFIERS/FINAL"];

interface NameForm {
  /** Completes "… are named". */
  words: string;
  format: string;
}

const CAMEL_CASE: NameForm = { words: "in lowerCamelCase", format: "^[a-z][a-zA-Z0-9]*$" };
const CAMEL_CASE_AFTER_UNDERSCORE: NameForm = {
  words: "in lowerCamelCase, perhaps after _",
  format: "^_?[a-z][a-zA-Z0-9]*$",
};
const CAMEL_CASE_OR_UNUSED: NameForm = {
  words: "in lowerCamelCase, or with _ alone",
  format: "^([a-z][a-zA-Z0-9]*|_+)$",
};
const LOWER_CASE_FIRST: NameForm = { words: "with a small first letter", format: "^_*[a-z][a-zA-Z0-9_]*$" };
const PASCAL_CASE: NameForm = { words: "in UpperCamelCase", format: "^[A-Z][a-zA-Z0-9]*$" };
const UPPER_CASE_FIRST: NameForm = { words: "with a capital first letter", format: "^[A-Z][a-zA-Z0-9_]*$" };
const CAPITALS: NameForm = { words: "in UPPER_CASE", format: "^[A-Z][A-Z0-9]*(_[A-Z0-9]+)*$" };
const CAPITALS_OR_LOGGER: NameForm = {
  words: "in UPPER_CASE, loggers aside",
  format: "^(log|logger|[A-Z][A-Z0-9]*(_[A-Z0-9]+)*)$",
};
const CAMEL_CASE_OR_CAPITALS: NameForm = {
  words: "in lowerCamelCase or UPPER_CASE",
  format: "^_?([a-z][a-zA-Z0-9]*|[A-Z][A-Z0-9_]*)$",
};

/** Where no form is nearly always kept, the check is still worth having in a form that is the habit. */
const HABIT: Bar = { places: 0.95, files: 0.75 };

function naming(
  check: string,
  what: string,
  places: string[],
  forms: NameForm[],
  habits: NameForm[] = [],
): Candidate {
  const settingFor = ({ words, format }: NameForm): Setting => ({
    says: `${what} are named ${words}`,
    properties: { format },
    messages: { "name.invalidPattern": `''{0}'' is not named ${words}.` },
  });
  const settings = [...forms.map(settingFor), ...habits.map((form) => ({ ...settingFor(form), bar: HABIT }))];
  return { check, places, settings, isCommonPractice: true };
}

const VARIABLE_FORMS = [CAMEL_CASE, CAMEL_CASE_AFTER_UNDERSCORE, CAMEL_CASE_OR_CAPITALS];
const VARIABLE_HABITS = [CAMEL_CASE_OR_CAPITALS, LOWER_CASE_FIRST];

export const NAMES: Candidate[] = [
  rule(
    "PackageName",
    "Packages are named in lower case",
    { places: ["PACKAGE_DEF"], isCommonPractice: true },
    {
      format: "^[a-z][a-z0-9_]*(\\.[a-z_][a-z0-9_]*)*$",
    },
  ),
  { ...naming("TypeName", "Types", TYPES, [PASCAL_CASE], [UPPER_CASE_FIRST]), onlyAdvisesTests: true },
  {
    ...naming(
      "MethodName",
      "Methods",
      ["METHOD_DEF"],
      [CAMEL_CASE, CAMEL_CASE_AFTER_UNDERSCORE],
      [LOWER_CASE_FIRST],
    ),
    onlyAdvisesTests: true,
  },
  { ...naming("MemberName", "Fields", FIELDS, VARIABLE_FORMS, VARIABLE_HABITS), onlyAdvisesTests: true },
  // Checkstyle takes every static final field for a constant. Many teams mean only those whose content cannot change.
  ...asAdvice(
    naming("StaticVariableName", "Static fields", STATIC_FIELDS, [CAMEL_CASE, CAMEL_CASE_OR_CAPITALS]),
    naming("ConstantName", "Constants", STATIC_FIELDS, [
      CAPITALS,
      CAPITALS_OR_LOGGER,
      CAMEL_CASE_OR_CAPITALS,
    ]),
  ),
  naming("ParameterName", "Parameters", ["PARAMETER_DEF"], VARIABLE_FORMS, VARIABLE_HABITS),
  naming("LocalVariableName", "Local variables", LOCALS, VARIABLE_FORMS, VARIABLE_HABITS),
  naming("LocalFinalVariableName", "Final local variables", FINAL_LOCALS, [CAMEL_CASE_OR_CAPITALS]),
  naming("LambdaParameterName", "Lambda parameters", ["LAMBDA"], [CAMEL_CASE_OR_UNUSED]),
];

export const DECLARATIONS: Candidate[] = [
  rule("ModifierOrder", "Modifiers are in the usual order, as in public static final", {
    places: ["MODIFIERS"],
  }),
  rule("RedundantModifier", "No modifier repeats what is implied", { places: ["MODIFIERS"], bar: ALWAYS }),
  rule("FinalClass", "Classes with only private constructors are final", {
    places: ["CLASS_DEF"],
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
  rule("UpperEll", "Long literals end in L, not l", { places: ["NUM_LONG"], isCommonPractice: true }),
  rule("OneTopLevelClass", "A file has one top-level type", { bar: ALWAYS }),
  rule("OuterTypeFilename", "A file is named after its type", { isCommonPractice: true }),
  rule("MissingOverride", "Methods that inherit their Javadoc have @Override", { isCommonPractice: true }),
];
