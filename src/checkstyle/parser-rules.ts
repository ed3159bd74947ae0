import type { AppliedRuleSet } from "../rules/rule-set.ts";
import { BUNDLED_VERSION } from "../toolchain/versions.ts";

/** TreeWalker parses nothing unless it has a check. */
const ONLY_PARSE = `<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker"><module name="TreeWalker"><module name="UpperEll"/></module></module>`;

/** Rules under which the bundled release reads files as a rule set does, and does little more than parse them. */
export function parserRulesFor(ruleSet: AppliedRuleSet, charset: string): AppliedRuleSet {
  return {
    ...ruleSet,
    config: {
      value: { name: "a parser", location: "file:/parser.xml", text: ONLY_PARSE },
      origin: "built in",
    },
    version: { value: BUNDLED_VERSION, origin: "bundled" },
    bundled: true,
    charset,
    classpath: [],
    properties: {},
    propertiesLocation: undefined,
    suppressions: undefined,
    suppressesByXpath: false,
    inputs: [],
    files: [],
  };
}
