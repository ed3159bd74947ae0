import { expect, it } from "vitest";
import { REMEDIES } from "../../src/fix/registry.ts";
import { check } from "../support/cli.ts";
import { artifact, sourcesOf } from "../support/libraries.ts";
import { LACKS_MAVEN } from "../support/prerequisites.ts";
import { Repository } from "../support/repository.ts";
import { classFiles, differences } from "./class-files.ts";

/** FinalClass sets the flag of a class, which also shows where inner classes are listed. */
const withoutFinalClasses = (lines: string[]) =>
  lines.map((line) =>
    line
      .replace(/^( *(?:\w+ )*)final (class |(?:\w+ )*#)/, "$1$2")
      .replace(/^ {2}flags: \(\w+\) (.*?)(?:ACC_FINAL, )?ACC_SUPER/, "$1")
      .replace(/; +\/\//, "; //"),
  );

let original: string[];

it.skipIf(LACKS_MAVEN).each(["google", "sun"])(
  "fixes 85% of a real library under the %s rules, and its class files stay the same",
  async (rules) => {
    const sources = sourcesOf("org.jsoup:jsoup:1.18.3");
    const repository = Repository.withChange({}, sources);
    const compile = () =>
      withoutFinalClasses(
        classFiles(repository, Object.keys(sources), "-cp", artifact("org.jspecify:jspecify:1.0.0")),
      );
    original ??= compile();
    const { violations, stderr } = await check(repository, ["--config", rules, "--fix"]);
    const after = violations.filter(({ check }) => check in REMEDIES).length;
    const before = after + Number(/Fixed (\d+)/.exec(stderr.replaceAll(",", ""))[1]);
    console.log(`${rules}: ${before - after} of ${before} fixed`);

    expect([before > 2000, after / before <= 0.15]).toEqual([true, true]);
    expect(differences(original, compile())).toEqual([]);
  },
);
