import { BY_HABIT, type Candidate, type ModuleProperties, rule } from "./candidate.ts";

/** These find a bug more often than a matter of taste, so a few files with one do not speak against them. */
function bug(check: string, says: string, properties?: ModuleProperties): Candidate {
  return rule(check, says, { isCommonPractice: true, bar: { places: 0.95, files: 0.95 } }, properties);
}

export const LIKELY_BUGS: Candidate[] = [
  rule("EmptyStatement", "No statement is a lone semicolon", { isCommonPractice: true, bar: BY_HABIT }),
  bug("UnnecessarySemicolonAfterTypeMemberDeclaration", "No semicolon follows a member's body"),
  bug("UnnecessarySemicolonAfterOuterTypeDeclaration", "No semicolon follows a top-level type"),
  bug("FallThrough", "A case that falls through says so in a comment", {
    reliefPattern: "(?i)fall(s|ing)?[ -]?thr(u|ough)|no break",
  }),
  bug("EmptyCatchBlock", "An empty catch block has a comment, or an exception named ignored or expected", {
    exceptionVariableName: "^(ignored?|expected)",
  }),
  bug("EqualsHashCode", "equals and hashCode are overridden together"),
  bug("CovariantEquals", "A class with its own equals also overrides equals(Object)"),
  bug("StringLiteralEquality", "Strings are not compared with =="),
  bug("NoFinalizer", "No class has a finalize method"),
  bug("IllegalInstantiation", "Boxed types are made with valueOf, not new", {
    classes: ["Boolean", "Byte", "Character", "Double", "Float", "Integer", "Long", "Short"]
      .map((name) => `java.lang.${name}`)
      .join(", "),
  }),
];

export const CONFUSING_CODE: Candidate[] = [
  rule("MissingSwitchDefault", "A switch has a default", { places: ["LITERAL_SWITCH"] }),
  bug("DefaultComesLast", "The default of a switch comes last", { skipIfLastAndSharedWithCase: true }),
  bug("SimplifyBooleanExpression", "Nothing is compared with true or false"),
  rule("SimplifyBooleanReturn", "A condition is returned as it is, not through if and else"),
  rule("InnerAssignment", "No assignment hides inside an expression"),
  rule(
    "ModifiedControlVariable",
    "The body of a for loop leaves its counter alone",
    { places: ["LITERAL_FOR"] },
    { skipEnhancedForLoopVariable: true },
  ),
  rule("AvoidDoubleBraceInitialization", "No object is filled with double braces"),
];
