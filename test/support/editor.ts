import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CLI } from "./cli.ts";
import { BRIEF_NODE } from "./process.ts";
import { CLEAN_ENV, type Folder } from "./repository.ts";

const PATIENCE_MILLISECONDS = 120_000;

export const uriOf = (folder: Folder, path = ""): string => pathToFileURL(join(folder.path, path)).href;

/** As "line Check", with lines from 1. A diagnostic that is about no check stands as its message. */
export const briefly = (diagnostics): string[] =>
  diagnostics.map(({ range, code, message }) => (code ? `${range.start.line + 1} ${code}` : message));

/** A client of the built language server. Like the simplest editors, it reports no changes on disk. */
export class Editor {
  /** All that the server has sent, but for its answers. */
  readonly received: { method: string; params }[] = [];
  readonly server;
  readonly connection;
  private readonly events = new EventEmitter().setMaxListeners(0);
  private stderr = "";

  private constructor(cwd: string, args: string[], env: NodeJS.ProcessEnv) {
    this.server = spawn(process.execPath, [CLI, "lsp", ...args], {
      cwd,
      env: { ...CLEAN_ENV, ...BRIEF_NODE, ...env },
    });
    this.server.stderr.on("data", (chunk) => {
      this.stderr += chunk;
    });
    this.connection = createProtocolConnection(
      new StreamMessageReader(this.server.stdout),
      new StreamMessageWriter(this.server.stdin),
    );
    this.connection.onRequest(() => null);
    const record = (method, params) => {
      this.received.push({ method, params });
      this.events.emit("message");
    };
    this.connection.onNotification(record);
    this.connection.onUnhandledProgress((params) => record("$/progress", params));
    this.connection.listen();
  }

  static async start(folders: Folder[], { args = [] as string[], env = {} } = {}): Promise<Editor> {
    const editor = new Editor(folders[0]?.path ?? "/", args, env);
    await editor.connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: null,
      workspaceFolders: folders.map((folder) => ({ uri: uriOf(folder), name: folder.path })),
      capabilities: { window: { workDoneProgress: true } },
    });
    await editor.connection.sendNotification("initialized", {});
    return editor;
  }

  /** What the server has written on standard error. */
  get log(): string {
    return this.stderr;
  }

  open(folder: Folder, path: string, text = folder.read(path)): OpenBuffer {
    const uri = uriOf(folder, path);
    const textDocument = { uri, languageId: "java", version: 1, text };
    this.connection.sendNotification("textDocument/didOpen", { textDocument });
    return new OpenBuffer(this, uri, text);
  }

  /** The parameters of all messages of one kind. */
  all(method: string) {
    return this.received.filter((each) => each.method === method).map(({ params }) => params);
  }

  /** Waits for a message after which `look` gives something. */
  async until<Value>(look: () => Value | undefined | false): Promise<Value> {
    const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
    for (;;) {
      const value = look();
      if (value) return value;
      await once(this.events, "message", { signal }).catch(() => {
        throw new Error(
          `It never came. The last messages: ${JSON.stringify(this.received.slice(-4))}\n${this.stderr}`,
        );
      });
    }
  }

  /** Returns the server's exit status. */
  async quit(): Promise<number | null> {
    const { server, connection } = this;
    if (server.exitCode === null && server.signalCode === null) {
      const exit = once(server, "exit");
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      await exit;
    }
    connection.dispose();
    return server.exitCode;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.quit();
  }
}

export class OpenBuffer {
  version = 1;
  private readonly firstMessage: number;

  constructor(
    private readonly editor: Editor,
    readonly uri: string,
    public text: string,
  ) {
    this.firstMessage = editor.received.length;
  }

  /** Sends what differs as one incremental change. */
  type(text: string): this {
    const old = this.text;
    const isInsidePair = (at: number) => /^(\r\n|[\ud800-\udbff].)/s.test(old.slice(at - 1, at + 1));
    let start = 0;
    while (start < old.length && old[start] === text[start]) start++;
    if (isInsidePair(start)) start--;
    const document = TextDocument.create(this.uri, "java", 0, old);
    const range = { start: document.positionAt(start), end: document.positionAt(old.length) };
    this.text = text;
    this.editor.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: [{ range, text: text.slice(start) }],
    });
    return this;
  }

  /** Each time that the server has sent diagnostics for it. */
  get publications() {
    return this.editor.received
      .slice(this.firstMessage)
      .filter(({ method, params }) => method === "textDocument/publishDiagnostics" && params.uri === this.uri)
      .map(({ params }) => params);
  }

  /** Waits for the diagnostics of the present version, and for such as pass a test. */
  diagnostics(areAwaited = (_found: string[]) => true) {
    return this.editor.until(() => {
      const last = this.publications.at(-1);
      return last?.version === this.version && areAwaited(briefly(last.diagnostics)) && last.diagnostics;
    });
  }

  async found(): Promise<string[]> {
    return briefly(await this.diagnostics());
  }

  /** Waits until the findings are others than now, and returns those. `cause` makes that happen. */
  async foundAfter(cause: () => unknown): Promise<string[]> {
    const before = `${await this.found()}`;
    cause();
    return briefly(await this.diagnostics((found) => `${found}` !== before));
  }

  /** The text that a range covers. */
  textIn(range): string {
    return TextDocument.create(this.uri, "java", 0, this.text).getText(range);
  }

  /** The code actions on a line, counted from 1, each with its edits and the text that they give. */
  async actions(line: number, only?: string) {
    const position = { line: line - 1, character: 0 };
    const actions = await this.editor.connection.sendRequest("textDocument/codeAction", {
      textDocument: { uri: this.uri },
      range: { start: position, end: position },
      context: { diagnostics: [], only: only && [only] },
    });
    const document = TextDocument.create(this.uri, "java", 0, this.text);
    return actions.map((action) => {
      const edits = action.edit.changes[this.uri];
      return { ...action, edits, text: TextDocument.applyEdits(document, edits) };
    });
  }

  /** Waits until the server has taken its diagnostics back. */
  async close(): Promise<void> {
    this.editor.connection.sendNotification("textDocument/didClose", { textDocument: { uri: this.uri } });
    await this.editor.until(() => this.publications.some(({ version }) => version === undefined));
  }
}
