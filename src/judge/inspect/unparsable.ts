import { nameOf } from "../../change/change.ts";
import type { LoadedFile } from "../../change/load.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import { type FileFailure, isFailure } from "../../checkstyle/failures.ts";
import { UserError } from "../../system/errors.ts";
import type { FileNote } from "./inspection.ts";

/**
 * For a file that the chosen release can parse on neither side. If it is not Java, such as a template, it gets only a
 * notice. If it is Java that is too new for the release, it must not pass. The bundled release tells which it is.
 */
export async function explainUnparsable(
  file: LoadedFile,
  { message, line }: FileFailure,
  checker: Checker,
): Promise<{ unchecked?: FileNote; notices: FileNote[] }> {
  const { path } = file;
  const release = `Checkstyle ${checker.version}`;
  const cure = nameOf(path) === "module-info.java" ? undefined : await cureFor(file, checker);
  if (cure)
    return {
      unchecked: { path, line, message: `${release} cannot parse it (${message}). ${cure}` },
      notices: [],
    };
  const notice = `not checked, since ${release} could not parse it at the base either (${message})`;
  return { notices: [{ path, line, message: notice }] };
}

/** Nothing for a file that is not Java. */
async function cureFor({ path, head, base }: LoadedFile, checker: Checker): Promise<string | undefined> {
  try {
    const parser = await checker.newerParser();
    if (!parser) return undefined;
    for (const bytes of [head, base]) {
      const outcome = bytes && (await parser.check(path, bytes));
      if (!outcome || (isFailure(outcome) && outcome.syntax)) continue;
      return (
        `It is Java to Checkstyle ${parser.version}: raise the build's release, set \`checkstyle-version\`, ` +
        "or leave the file out with `exclude`"
      );
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return "If it is newer Java, raise the build's release or set `checkstyle-version`; otherwise leave it out with `exclude`";
  }
}
