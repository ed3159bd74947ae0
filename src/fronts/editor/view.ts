/** What the user of an editor sees of one project. */

import {
  type Connection,
  MessageType,
  ShowMessageNotification,
  type WorkDoneProgressServerReporter,
} from "vscode-languageserver";
import { background, headline } from "../../report/wording.ts";
import type { Host } from "../../system/host.ts";
import { hostWith } from "../../system/quiet-host.ts";
import { diagnosticsOf, SOURCE } from "./diagnostics.ts";
import type { OpenFile } from "./open-file.ts";
import type { Editor, Verdict } from "./session.ts";
import { STATUS_METHOD, type Status } from "./status.ts";

/** Work that ends before this shows no progress. */
const QUIET_MILLISECONDS = 700;

export class View implements Editor {
  /** Its messages go to the editor's log, and name the work in progress. */
  readonly host: Host;
  private activity: string | undefined;
  private progress: WorkDoneProgressServerReporter | undefined;
  private failure: string | undefined;
  private readonly warned = new Set<string>();
  /** What each buffer was last sent, with its version. */
  private readonly published = new Map<string, string>();

  constructor(
    private readonly connection: Connection,
    terminal: Host,
    readonly openFiles: () => OpenFile[],
  ) {
    this.host = hostWith(terminal, {
      info: (message) => {
        connection.console.info(message);
        this.activity = message;
        this.progress?.report(message);
      },
      warn: (message) => {
        if (!this.warned.has(message)) this.tell(MessageType.Warning, message);
        this.warned.add(message);
      },
      progress() {},
    });
  }

  async whileBusy<Value>(work: () => Promise<Value>): Promise<Value> {
    let isDone = false;
    const begin = async () => {
      const progress = await this.connection.window.createWorkDoneProgress();
      progress.begin(SOURCE, undefined, this.activity ?? "Checking");
      if (isDone) progress.done();
      else this.progress = progress;
    };
    // A known failure is tried again now and then, which is no news.
    const timer = this.failure ? undefined : setTimeout(() => begin().catch(() => {}), QUIET_MILLISECONDS);
    try {
      return await work();
    } finally {
      isDone = true;
      clearTimeout(timer);
      this.progress?.done();
      this.progress = undefined;
      this.activity = undefined;
    }
  }

  show(verdict: Verdict): void {
    const failure = "failure" in verdict ? verdict.failure : undefined;
    if (failure && failure !== this.failure) this.tell(MessageType.Error, failure);
    this.failure = failure;

    const open = this.openFiles();
    const isCurrent = (file: OpenFile) =>
      open.some(({ uri, version }) => uri === file.uri && version === file.version);
    for (const file of verdict.files.filter(isCurrent)) {
      const params = { uri: file.uri, version: file.version, diagnostics: diagnosticsOf(verdict, file) };
      const sent = JSON.stringify(params);
      if (this.published.get(file.uri) !== sent) void this.connection.sendDiagnostics(params);
      this.published.set(file.uri, sent);
    }
    void this.connection.sendNotification(STATUS_METHOD, statusOf(verdict));
  }

  forget(uri: string): void {
    this.published.delete(uri);
  }

  private tell(type: MessageType, text: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type,
      message: `${SOURCE}: ${text}`,
    });
  }
}

function statusOf(verdict: Verdict): Status {
  const uris = verdict.files.map(({ uri }) => uri);
  if ("failure" in verdict) return { uris, violations: 0, isIncomplete: true, summary: verdict.failure };
  const { result, syntaxErrors, checkout } = verdict;
  const unchecked = syntaxErrors.length > 0 ? syntaxErrors : result.unchecked;
  return {
    uris,
    base: checkout.facts.base.name,
    violations: result.findings.length,
    isIncomplete: unchecked.length > 0,
    summary: `${headline({ ...result, unchecked })}. ${background(result)}.`,
  };
}
