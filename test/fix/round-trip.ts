import { check } from "../support/cli.ts";
import { config } from "../support/java.ts";
import { Repository } from "../support/repository.ts";

/** Writes each whole step of indentation in another way, and keeps the spaces that are left over. */
export function reindented(text: string, step: number, unit: string): string {
  return text.replace(
    /^ +(?=\S)/gm,
    ({ length }) => unit.repeat(Math.floor(length / step)) + " ".repeat(length % step),
  );
}

export interface RoundTrip {
  /** How many lines the other style changed. */
  lines: number;
  /** The lines that did not come back as they were written, as "path:line". */
  misses: string[];
  repository: Repository;
}

/** Takes the sources that pass some rules to the other step and to tabs, and fixes them under those rules. */
export async function roundTrip(
  sources: Record<string, Buffer>,
  step: 2 | 4,
  indentation: string,
): Promise<RoundTrip> {
  const rules = { "checkstyle.xml": config("/FileTabCharacter eachLine=true", indentation) };
  const { violations, unchecked } = await check(Repository.withChange(rules, sources));
  const failing = new Set([...violations, ...unchecked].map(({ path }) => path));
  const units = { spaces: " ".repeat(step === 2 ? 4 : 2), tabs: "\t" };
  const files = Object.entries(sources)
    .filter(([path]) => !failing.has(path))
    .flatMap(([path, bytes]) =>
      Object.entries(units).map(([folder, unit]) => ({
        path: `${folder}/${path}`,
        written: `${bytes}`,
        changed: reindented(`${bytes}`, step, unit),
      })),
    );
  const repository = Repository.withChange(
    rules,
    Object.fromEntries(files.map(({ path, changed }) => [path, changed])),
  );
  await check(repository, ["--fix"]);

  const linesUnlike = (written: string, other: string) => {
    const others = other.split("\n");
    return written.split("\n").flatMap((line, i) => (line === others[i] ? [] : i + 1));
  };
  return {
    lines: files.flatMap(({ written, changed }) => linesUnlike(written, changed)).length,
    misses: files.flatMap(({ path, written }) =>
      linesUnlike(written, repository.read(path)).map((line) => `${path}:${line}`),
    ),
    repository,
  };
}
