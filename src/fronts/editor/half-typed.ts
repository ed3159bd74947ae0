/**
 * Most keystrokes leave a file that does not parse. It is then judged as it last parsed. So its findings stay, and code
 * that moved out of it does not look new in another file.
 */

import type { FileNote } from "../../judge/inspect/inspection.ts";
import type { Result } from "../../workspace/result.ts";
import type { Checkout, Texts } from "./checkout.ts";

export interface Judged {
  result: Result;
  /** The buffers that the result is about. A file that has not parsed since it was opened is taken from the disk. */
  texts: Texts;
  /** The syntax errors in the buffers as they are. */
  syntaxErrors: FileNote[];
}

const areEqual = (a: Texts, b: Texts): boolean =>
  a.size === b.size && [...a].every(([path, text]) => b.get(path) === text);

export class HalfTyped {
  private last: { checkout: Checkout; texts: Texts; result: Result } | undefined;

  async judge(typed: Texts, checkout: Checkout): Promise<Judged> {
    const { last } = this;
    const asTyped = await checkout.check(typed);
    const syntaxErrors = asTyped.unchecked.filter(({ path, code }) => code === "syntax" && typed.has(path));
    const texts = new Map(typed);
    for (const { path } of syntaxErrors) {
      const parsed = last?.texts.get(path);
      if (parsed === undefined) texts.delete(path);
      else texts.set(path, parsed);
    }
    const known = last?.checkout === checkout && areEqual(last.texts, texts) ? last.result : undefined;
    const result = syntaxErrors.length === 0 ? asTyped : (known ?? (await checkout.check(texts)));
    this.last = { checkout, texts, result };
    return { result, texts, syntaxErrors };
  }
}
