/** The code actions on one verdict. Each is proven when it is first asked for. */

import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Diagnostic,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { Finding, Fix } from "../../judge/scope/finding.ts";
import { groupBy, unique } from "../../system/collections.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import { Source } from "../../text/source.ts";
import { some } from "../../text/words.ts";
import type { Checkout } from "./checkout.ts";
import { SOURCE, shownFindings } from "./diagnostics.ts";
import type { Judged } from "./half-typed.ts";
import type { OpenFile } from "./open-file.ts";
import { silence } from "./silence.ts";
import { textEditsFor, withLineBreaks } from "./text-edits.ts";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.${SOURCE}`;

export class FileActions {
  private readonly shown: Map<Finding, Diagnostic>;
  private readonly fixes = lazy(() => this.proveFixes());
  private readonly allFixed = lazy(() => this.verdict.checkout.fix(this.verdict.texts, this.file.path));
  private readonly silenced = memoized((finding: Finding) =>
    silence(finding, this.verdict, this.verdict.checkout),
  );

  constructor(
    private readonly verdict: Judged & { checkout: Checkout },
    private readonly file: OpenFile,
    /** Whether the editor can refuse an edit that was made for another version of the buffer. */
    private readonly takesVersions: boolean,
  ) {
    const isHalfTyped = verdict.syntaxErrors.some(({ path }) => path === file.path);
    const shown = isHalfTyped ? [] : [...shownFindings(verdict, file)];
    this.shown = new Map(shown.filter(([finding]) => !finding.silencedBy && this.fits(finding)));
  }

  async at({ range, context: { only, triggerKind } }: CodeActionParams): Promise<CodeAction[]> {
    const isNamed = (kind: string) => only?.some((each) => `${kind}.`.startsWith(`${each}.`));
    // An editor asks by itself whenever the cursor moves, and shows no source action then.
    const wantsAll = isNamed(FIX_ALL) ?? triggerKind !== CodeActionTriggerKind.Automatic;
    const wantsOne = isNamed(CodeActionKind.QuickFix) ?? true;
    const here = [...this.shown]
      .filter(
        ([, { range: own }]) =>
          wantsOne && range.start.line <= own.start.line && own.start.line <= range.end.line,
      )
      .map(([finding]) => finding);
    const actions = await Promise.all([
      this.quickFixes(here),
      wantsAll ? this.fixAll() : [],
      this.silencers(here),
    ]);
    return actions.flat();
  }

  private async quickFixes(findings: Finding[]): Promise<CodeAction[]> {
    if (findings.length === 0) return [];
    return [...(await this.fixes())].flatMap(([fix, fixed]) => {
      if (!fix || !fixed.some((finding) => findings.includes(finding))) return [];
      const { source } = fixed[0].file;
      const [above, below] = [
        source.text.slice(0, source.startOf(fix.first)),
        source.text.slice(source.startOf(fix.last + 1)),
      ];
      const title = `Fix ${some(unique(fixed.map(({ kind }) => kind.check)))}`;
      return {
        ...this.action(title, CodeActionKind.QuickFix, above + fix.replacement + below, fixed),
        isPreferred: true,
      };
    });
  }

  private async fixAll(): Promise<CodeAction[]> {
    const text = this.shown.size > 0 ? await this.allFixed() : undefined;
    return text === undefined ? [] : [this.action("Fix all that the change brought", FIX_ALL, text)];
  }

  private async silencers(findings: Finding[]): Promise<CodeAction[]> {
    const onOneLine = [...groupBy(findings, ({ line, kind }) => `${line} ${kind.check}`).values()];
    // A selection of many lines asks for no one of them.
    if (unique(findings.map(({ line }) => line)).length > 1) return [];
    const actions = onOneLine.map(async (alike) => {
      const silenced = await this.silenced(alike[0]);
      if (!silenced) return [];
      const title = `Silence ${alike[0].kind.check} here with ${silenced.means}`;
      return [this.action(title, CodeActionKind.QuickFix, silenced.text, alike)];
    });
    return (await Promise.all(actions)).flat();
  }

  /** Findings that are fixed together share a fix. */
  private async proveFixes(): Promise<Map<Fix | undefined, [Finding, ...Finding[]]>> {
    const { checkout, texts, result } = this.verdict;
    const own = result.findings.filter((finding) => this.shown.has(finding));
    const fixes = await checkout.propose(texts, result, own);
    return groupBy(own, (finding) => fixes.get(finding));
  }

  /** Whether Checkstyle has read the characters that the editor shows. Git may have given them other line breaks. */
  private fits({ file: { source } }: Finding): boolean {
    return (
      source.text === this.file.text ||
      withLineBreaks(source.text, "\n") === withLineBreaks(this.file.text, "\n")
    );
  }

  private action(title: string, kind: string, text: string, findings?: Finding[]): CodeAction {
    const [judged] = this.shown.keys();
    const hasOwnBreaks = judged?.file.source.text === this.file.text;
    const edits = textEditsFor(
      this.file,
      hasOwnBreaks ? text : withLineBreaks(text, new Source(this.file.text).lineBreak),
    );
    const diagnostics = findings?.flatMap((finding) => this.shown.get(finding) ?? []);
    return { title, kind, diagnostics, edit: this.editOf(edits) };
  }

  private editOf(edits: TextEdit[]): WorkspaceEdit {
    const { uri, version } = this.file;
    return this.takesVersions
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }
}
