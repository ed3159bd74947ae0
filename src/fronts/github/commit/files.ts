import { AttributeFiles } from "../../../change/attributes/attribute-files.ts";
import { type Conversion, checkedOut, conversionOf } from "../../../change/attributes/conversion.ts";
import type { Judge } from "../judge.ts";
import { storedForm } from "./stored-form.ts";

/** How a fixed file would be stored, or why it cannot be committed. */
export type Committable = { toStored(fixed: Buffer): Buffer } | { refusal: string };

/** Looks at these changed files of the head commit. */
export async function committableFiles(
  paths: string[],
  { stored, conversion: settings }: Judge,
): Promise<Map<string, Committable>> {
  const [contents, attributesOf] = await Promise.all([
    stored.readHead(paths),
    new AttributeFiles(stored, settings).covering(paths),
  ]);
  return new Map(
    paths.map((path, i) => [
      path,
      committable(contents[i], conversionOf(attributesOf(path, "head"), settings)),
    ]),
  );
}

function committable(stored: Buffer | undefined, conversion: Conversion): Committable {
  if (!stored) return { refusal: "GitHub did not deliver its content" };
  if (conversion.filter) return { refusal: `git stores it through the filter "${conversion.filter}"` };
  const toStored = (fixed: Buffer) => storedForm(fixed, conversion, stored);
  const afterRoundTrip = toStored(checkedOut(stored, conversion, "$Id$"));
  if (afterRoundTrip.equals(stored)) return { toStored };
  return { refusal: "it is not stored as .gitattributes asks, so a commit would change other lines too" };
}
