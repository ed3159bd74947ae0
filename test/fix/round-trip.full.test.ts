import { expect, it } from "vitest";
import { groupBy, sumOf } from "../../src/system/collections.ts";
import { check } from "../support/cli.ts";
import { config } from "../support/java.ts";
import { sourcesOf } from "../support/libraries.ts";
import { LACKS_MAVEN } from "../support/prerequisites.ts";
import { Repository } from "../support/repository.ts";

const GOOGLE = "Indentation basicOffset=2 braceAdjustment=2 caseIndent=2 arrayInitIndent=2";
const LIBRARIES = [
  { library: "io.opentelemetry:opentelemetry-sdk-trace:1.41.0", step: 2, indentation: GOOGLE },
  { library: "io.grpc:grpc-stub:1.66.0", step: 2, indentation: GOOGLE },
  { library: "org.apache.kafka:connect-transforms:3.8.0", step: 4, indentation: "Indentation" },
  { library: "org.pf4j:pf4j:3.12.0", step: 4, indentation: "Indentation" },
];

/** Writes each whole step of indentation in another way, and keeps the spaces that are left over. */
function reindented(text: string, step: number, unit: string): string {
  return text.replace(
    /^ +(?=\S)/gm,
    ({ length }) => unit.repeat(Math.floor(length / step)) + " ".repeat(length % step),
  );
}

function countUnlike(written: string, other: string): number {
  const others = other.split("\n");
  return written.split("\n").filter((line, i) => line !== others[i]).length;
}

it.skipIf(LACKS_MAVEN).each(LIBRARIES)(
  "$library, re-indented, comes back as it was written in 99 of 100 lines",
  async ({ library, step, indentation }) => {
    const sources = sourcesOf(library);
    const rules = { "checkstyle.xml": config("/FileTabCharacter eachLine=true", indentation) };
    const { violations } = await check(Repository.withChange(rules, sources));
    const passing = Object.keys(sources).filter((path) => !violations.some((each) => each.path === path));

    const styles = { [`${6 - step} spaces`]: " ".repeat(6 - step), tabs: "\t" };
    const files = Object.entries(styles).flatMap(([style, unit]) =>
      passing.map((path) => {
        const written = `${sources[path]}`;
        return { style, path: `${style}/${path}`, written, changed: reindented(written, step, unit) };
      }),
    );
    const repository = Repository.withChange(
      rules,
      Object.fromEntries(files.map(({ path, changed }) => [path, changed])),
    );
    await check(repository, ["--fix"]);

    for (const [style, own] of groupBy(files, (file) => file.style)) {
      const lines = sumOf(own, ({ written, changed }) => countUnlike(written, changed));
      const missed = sumOf(own, ({ written, path }) => countUnlike(written, repository.read(path)));
      console.log(`${library} from ${style}: ${lines - missed} of ${lines} lines came back`);
      expect.soft(lines).toBeGreaterThan(1000);
      expect.soft(missed / lines).toBeLessThanOrEqual(0.01);
    }
  },
);
