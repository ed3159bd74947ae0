import { expect, it } from "vitest";
import { cli } from "../support/cli.ts";
import { config, lines } from "../support/java.ts";
import { LACKS_MAVEN } from "../support/prerequisites.ts";
import { Repository } from "../support/repository.ts";

it.skipIf(LACKS_MAVEN).each(["8.2", "8.29"])(
  "is right about the trees and messages of Checkstyle %s",
  async (version) => {
    const rules = config(
      ..."ArrayTypeStyle FinalClass FinalParameters JavadocStyle NeedBraces ParenPad WhitespaceAround".split(
        " ",
      ),
      "EmptyLineSeparator tokens=CTOR_DEF allowMultipleEmptyLinesInsideClassMembers=false",
    );
    const source = (header: string, ...body: string[]) =>
      lines(header, "  record R(int a) { }", "", ...body, "  }", "}");
    const broken = source(
      "/** Is old */\nclass A {",
      "  private A(int b[]) {",
      "    g( b );",
      "",
      "",
      "    if (b==c) h();",
    );
    const repository = Repository.withChange({ "checkstyle.xml": rules }, { "A.java": broken });
    await cli(repository, ["--fix", "--checkstyle-version", version]);
    expect(repository.read("A.java")).toBe(
      source(
        "/** Is old. */\nfinal class A {",
        "  private A(final int[] b) {",
        "    g(b);",
        "",
        "    if (b == c) {",
        "      h();",
        "    }",
      ),
    );
  },
);
