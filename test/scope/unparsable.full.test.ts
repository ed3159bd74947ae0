import { expect, it } from "vitest";
import { check } from "../support/cli.ts";
import { config, lines } from "../support/java.ts";
import { LACKS_MAVEN } from "../support/prerequisites.ts";
import { Repository } from "../support/repository.ts";

it.skipIf(LACKS_MAVEN)(
  "Java that the pinned release can parse on neither side is unchecked, and a template is not",
  async () => {
    const files = (name: string) => ({
      "Modern.java": lines(
        "class Modern {",
        `  boolean ${name}(Object o) { return o instanceof P(int x); }`,
        "}",
      ),
      "Template.java": lines(`class <%= ${name} %> { }`),
      "module-info.java": lines(`module ${name} { }`),
    });
    const repository = Repository.withChange(
      { "checkstyle.xml": config("MagicNumber"), ...files("a") },
      files("b"),
    );
    expect(await check(repository, ["--checkstyle-version", "9.3"])).toMatchObject({
      status: 1,
      unchecked: [
        {
          path: "Modern.java",
          line: 2,
          message: expect.stringMatching(/9\.3 cannot parse it.*`checkstyle-version`/),
        },
      ],
      notices: [{ path: "Template.java" }, { path: "module-info.java" }],
    });
  },
);
