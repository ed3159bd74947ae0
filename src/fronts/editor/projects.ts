/** Gives each open buffer to the session of its project. A session lasts while it has a buffer. */

import type { CodeAction, CodeActionParams, Connection, TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { isJavaOrProperties } from "../../change/change.ts";
import { LocalEngine } from "../../checkstyle/local-engine.ts";
import { describeFailure } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { memoized } from "../../system/memoized.ts";
import { Workspace } from "../../workspace/workspace.ts";
import type { Arguments } from "../cli/arguments.ts";
import { FileActions } from "./actions.ts";
import { diagnosticsOf } from "./diagnostics.ts";
import { type OpenFile, realPathOf, textIn } from "./open-file.ts";
import { type Place, placeOf } from "./places.ts";
import { Session, type Verdict } from "./session.ts";
import { View } from "./view.ts";

interface Project {
  /** The paths of its buffers, by their addresses. */
  paths: Map<string, string>;
  view: View;
  workspace: Workspace;
  session?: Session;
}

export class Projects {
  /** The editor's folders, as real paths. */
  folders: string[] = [];
  takesVersionedEdits = false;
  private readonly engine = new LocalEngine();
  private readonly byFolder = new Map<string, Project>();
  /** Finding a buffer's project takes a moment, and what happens to the buffer meanwhile waits for it. */
  private readonly byUri = new Map<string, Promise<Project | undefined>>();
  private readonly actions = new WeakMap<Verdict, (file: OpenFile) => FileActions>();

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly args: Arguments,
    private readonly terminal: Host,
  ) {}

  /** For a buffer that was opened, edited or saved. */
  async check(uri: string): Promise<void> {
    // One that has no project is asked about again, since `git init` may have given it one.
    const finding = (this.byUri.get(uri) ?? Promise.resolve(undefined)).then(
      (known) => known ?? this.join(uri),
    );
    this.byUri.set(uri, finding);
    await (await finding)?.session?.check();
  }

  async close(uri: string): Promise<void> {
    const leaving = this.byUri.get(uri)?.then((project) => this.leave(uri, project));
    if (leaving) this.byUri.set(uri, leaving);
    await leaving;
    if (this.byUri.get(uri) === leaving) this.byUri.delete(uri);
  }

  async actionsAt(params: CodeActionParams): Promise<CodeAction[]> {
    const { uri } = params.textDocument;
    const version = this.documents.get(uri)?.version;
    const verdict = await (await this.byUri.get(uri))?.session?.current();
    const file = verdict?.files.find((each) => each.uri === uri && each.version === version);
    if (!verdict || !file || "failure" in verdict) return [];
    const actionsIn =
      this.actions.get(verdict) ??
      memoized((each: OpenFile) => new FileActions(verdict, each, this.takesVersionedEdits));
    this.actions.set(verdict, actionsIn);
    const actions = await actionsIn(file).at(params);
    return this.documents.get(uri)?.version === version ? actions : [];
  }

  stop(): void {
    for (const { session } of this.byFolder.values()) void session?.close();
    this.engine.stop();
  }

  private async join(uri: string): Promise<Project | undefined> {
    const file = realPathOf(uri);
    if (!file || !isJavaOrProperties(file)) return undefined;
    const place = await placeOf(file, this.folders, this.args.settings).catch((error) =>
      this.showFailure(uri, error),
    );
    if (!place) return undefined;

    const project = this.byFolder.get(place.folder) ?? this.open(place);
    const { view, workspace, paths } = project;
    paths.set(uri, place.path);
    project.session ??= new Session({ ...place, args: this.args, workspace, host: view.host }, view);
    return project;
  }

  private open({ git, folder, isTrusted }: Place): Project {
    const paths = new Map<string, string>();
    const view = new View(this.connection, this.terminal, () =>
      [...paths].flatMap(([uri, path]) => this.openFile(uri, path) ?? []),
    );
    const { settings } = this.args;
    const workspace = Workspace.open(
      { root: git.folder, workingDirectory: folder, settings, isTrusted },
      view.host,
      this.engine,
    );
    const project = { paths, view, workspace };
    this.byFolder.set(folder, project);
    return project;
  }

  private leave(uri: string, project: Project | undefined): undefined {
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    if (!project) return;
    project.paths.delete(uri);
    project.view.forget(uri);
    if (project.paths.size > 0) return void project.session?.check();
    void project.session?.close();
    project.session = undefined;
  }

  private openFile(uri: string, path: string): OpenFile | undefined {
    const document = this.documents.get(uri);
    return document && { uri, path, version: document.version, ...textIn(document.getText()) };
  }

  /** For a repository that git cannot read. */
  private showFailure(uri: string, error: unknown): undefined {
    const file = this.openFile(uri, "");
    if (!file) return;
    const diagnostics = diagnosticsOf({ files: [file], failure: describeFailure(error) }, file);
    void this.connection.sendDiagnostics({ uri, version: file.version, diagnostics });
  }
}
