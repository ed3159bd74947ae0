/** `diff-checkstyle lsp`. https://microsoft.github.io/language-server-protocol/specification */

import {
  CodeActionKind,
  createConnection,
  DidChangeWorkspaceFoldersNotification,
  type InitializeResult,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../../package.json";
import type { Host } from "../../system/host.ts";
import type { Arguments } from "../cli/arguments.ts";
import { FIX_ALL } from "./actions.ts";
import { SOURCE } from "./diagnostics.ts";
import { realPathOf } from "./open-file.ts";
import { Projects } from "./projects.ts";

const ABOUT: InitializeResult = {
  serverInfo: { name: SOURCE, version },
  capabilities: {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  },
};

const pathsOf = (folders: { uri: string }[]): string[] => folders.flatMap(({ uri }) => realPathOf(uri) ?? []);

/** The library ends the process when the editor says so, closes the pipe or dies. */
export function serve(args: Arguments, terminal: Host): Promise<never> {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const projects = new Projects(connection, documents, args, terminal);

  connection.onInitialize(({ workspaceFolders, rootUri, capabilities: { workspace } }) => {
    projects.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    projects.takesVersionedEdits = workspace?.workspaceEdit?.documentChanges === true;
    return ABOUT;
  });
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    const removed = pathsOf(event.removed);
    projects.folders = [
      ...projects.folders.filter((each) => !removed.includes(each)),
      ...pathsOf(event.added),
    ];
  });
  documents.onDidChangeContent(({ document }) => projects.check(document.uri));
  documents.onDidSave(({ document }) => projects.check(document.uri));
  documents.onDidClose(({ document }) => projects.close(document.uri));
  connection.onCodeAction((params) => projects.actionsAt(params));
  connection.onShutdown(() => projects.stop());

  documents.listen(connection);
  connection.listen();
  return new Promise(() => {});
}
