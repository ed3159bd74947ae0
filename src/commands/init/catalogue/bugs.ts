import {
  allowingInTests,
  BY_HABIT,
  type Candidate,
  type ModuleProperties,
  type Places,
  rule,
} from "./candidate.ts";

/** These find a bug more often than a matter of taste, so a few files with one do not speak against them. */
function bug(check: string, says: string, places?: Places, properties?: ModuleProperties): Candidate {
  return rule(
    check,
    says,
    { isCommonPractice: true, places, bar: { places: 0.95, files: 0.95 } },
    properties,
  );
}

const SWITCHES = ["LITERAL_SWITCH"];

export const LIKELY_BUGS: Candidate[] = [
  rule("EmptyStatement", "No statement is a lone semicolon", {
    isCommonPractice: true,
    isBasic: true,
    bar: BY_HABIT,
  }),
  rule("UpperEll", "No number ends in a small l", { isCommonPractice: true, isBasic: true, bar: BY_HABIT }),
  bug("UnnecessarySemicolonAfterTypeMemberDeclaration", "No semicolon follows a member's body"),
  bug("UnnecessarySemicolonAfterOuterTypeDeclaration", "No semicolon follows a top-level type"),
  bug("FallThrough", "A case that falls through says so in a comment", SWITCHES, {
    reliefPattern: "(?i)fall(s|ing)?[ -]?thr(u|ough)|no break",
  }),
  allowingInTests(
    /^Empty catch/,
    "A test may expect an exception with an empty catch",
    bug(
      "EmptyCatchBlock",
      "An empty catch has a comment, or its exception is named _, ignored or expected",
      ["LITERAL_CATCH"],
      {
        exceptionVariableName: "^(_$|ignored?|expected)",
      },
    ),
  ),
  bug("EqualsHashCode", "equals and hashCode are overridden together"),
  bug("CovariantEquals", "A class with its own equals also overrides equals(Object)"),
  bug("StringLiteralEquality", "Strings are not compared with =="),
  bug("NoFinalizer", "No class has a finalize method"),
];

export const CONFUSING_CODE: Candidate[] = [
  rule("MissingSwitchDefault", "A switch has a default", { places: SWITCHES }),
  rule(
    "DefaultComesLast",
    "The default of a switch comes last",
    { places: SWITCHES },
    {
      skipIfLastAndSharedWithCase: true,
    },
  ),
  bug("SimplifyBooleanExpression", "Nothing is compared with true or false"),
  rule("SimplifyBooleanReturn", "A condition is returned as it is, not through if and else", {
    places: ["LITERAL_ELSE"],
  }),
  rule("InnerAssignment", "No assignment hides inside an expression"),
  rule(
    "ModifiedControlVariable",
    "The body of a for loop leaves its counter alone",
    { places: ["LITERAL_FOR"] },
    { skipEnhancedForLoopVariable: true },
  ),
  rule("AvoidDoubleBraceInitialization", "No object is filled with double braces", {
    places: ["LITERAL_NEW/OBJBLOCK"],
  }),
];
