import { expect, it } from "vitest";
import { isAtLeast } from "../../src/text/versions.ts";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, lines } from "../support/java.ts";
import { LACKS_MAVEN } from "../support/prerequisites.ts";
import { Repository } from "../support/repository.ts";
import { entries, told } from "./support.ts";

const check = checkInOneJvm();

const SOURCE = lines(
  "class A {",
  "  // CHECKSTYLE:OFF",
  "  long a = 1l;",
  "  // CHECKSTYLE:ON",
  "  long b = 1l; /* SUPPRESS CHECKSTYLE here */",
  '  @SuppressWarnings("checkstyle:upperell")',
  "  long c = 1l;",
  "  long d = 1l;",
  "  // quiet",
  "  long e = 1l;",
  "  // loud",
  "  long f = 1l;",
  "}",
);
const ENTRY = 'files="A" checks="UpperEll" lines="8" columns="99"';
const XPATH = `files="A" checks="UpperEll" query="//VARIABLE_DEF[@text='f' or ./IDENT[@text='f']]//NUM_LONG"`;

// The driver reads private fields of the filters, which a release may have renamed.
it.skipIf(LACKS_MAVEN).each(["8.2", "8.18", "8.29", "9.3", "10.23.0", "12.3.1"])(
  "Checkstyle %s tells what each suppression hides",
  async (version) => {
    const hasAllFilters = isAtLeast(version, "8.6");
    const rules = config(
      ...[
        "UpperEll",
        "SuppressWarningsHolder",
        "SuppressionCommentFilter",
        "SuppressWithNearbyCommentFilter",
      ],
      ...["/SuppressWarningsFilter", "/SuppressionFilter file=quiet.xml optional=true"],
      ...(hasAllFilters
        ? [
            "/SuppressWithPlainTextCommentFilter offCommentFormat=quiet onCommentFormat=loud",
            "SuppressionXpathFilter file=xpath.xml optional=true",
          ]
        : []),
    );
    const dtd = (name: string) =>
      `<!DOCTYPE suppressions PUBLIC "-//Puppy Crawl//DTD ${name}//EN" "unused.dtd">`;
    const repository = Repository.withChange(
      { "checkstyle.xml": rules },
      {
        "A.java": SOURCE,
        "quiet.xml": entries(ENTRY).replace(/.*/, dtd("Suppressions 1.1")),
        "xpath.xml": `${dtd("Suppressions Xpath Experimental 1.1")}<suppressions><suppress-xpath ${XPATH}/></suppressions>`,
      },
    );
    const report = await check(repository, ["--checkstyle-version", version]);
    expect([report.checkstyleVersion, report.unchecked]).toEqual([version, []]);
    expect(told(report).sort()).toEqual([
      "A.java:2 // CHECKSTYLE:OFF: 3 /",
      "A.java:5 /* SUPPRESS CHECKSTYLE here */: 5 /",
      'A.java:6 @SuppressWarnings("checkstyle:upperell"): 7 /',
      ...(hasAllFilters ? ["A.java:9 // quiet: 10 /"] : []),
      `quiet.xml:3 <suppress ${ENTRY}/>: A.java:8 /`,
      ...(hasAllFilters ? [`xpath.xml:1 <suppress-xpath ${XPATH}/>: A.java:12 /`] : []),
    ]);
  },
);
