/** The VS Code extension: it starts the server that it carries, and shows its status. */

import {
  commands,
  type ExtensionContext,
  StatusBarAlignment,
  type StatusBarItem,
  window,
  workspace,
} from "vscode";
import { LanguageClient, State } from "vscode-languageclient/node";
import { STATUS_METHOD, type Status } from "../status.ts";

const NAME = "diff-checkstyle";
const FILES = [{ scheme: "file", pattern: "**/*.{java,properties}" }];
const RESTART = `${NAME}.restart`;
const SHOW_LOG = `${NAME}.showLog`;

type Look = Pick<StatusBarItem, "text" | "tooltip" | "command">;

const UNTRUSTED: Look = {
  text: "$(shield) Checkstyle: off",
  tooltip: "Nothing is checked until you trust this folder.",
  command: "workbench.trust.manage",
};
const STOPPED: Look = {
  text: "$(error) Checkstyle: stopped",
  tooltip: "Click to start it again.",
  command: RESTART,
};

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel(NAME, { log: true });
  const item = window.createStatusBarItem(NAME, StatusBarAlignment.Left);
  item.name = NAME;
  const statuses = new Map<string, Status>();

  const draw = () => {
    const document = window.activeTextEditor?.document;
    const status = statuses.get(`${document?.uri}`);
    const idle = workspace.isTrusted ? client?.state === State.Stopped && STOPPED : UNTRUSTED;
    const look = idle ? document?.languageId === "java" && idle : status && lookOf(status);
    if (look) Object.assign(item, look).show();
    else item.hide();
  };

  const start = async () => {
    await deactivate();
    statuses.clear();
    // Even `git status` runs programs that a repository's own settings name.
    if (!workspace.isTrusted) return draw();
    client = new LanguageClient(NAME, NAME, serverIn(context), {
      documentSelector: FILES,
      outputChannel: log,
    });
    client.onDidChangeState(draw);
    client.onNotification(STATUS_METHOD, (status: Status) => {
      for (const uri of status.uris) statuses.set(uri, status);
      draw();
    });
    await client.start();
  };
  let started = Promise.resolve();
  const restart = () => {
    started = started.then(start, start);
    return started;
  };

  context.subscriptions.push(
    log,
    item,
    commands.registerCommand(RESTART, restart),
    commands.registerCommand(SHOW_LOG, () => log.show()),
    window.onDidChangeActiveTextEditor(draw),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(NAME) && restart()),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

function serverIn(context: ExtensionContext) {
  const settings = workspace.getConfiguration(NAME);
  const javaHome = settings.get<string>("javaHome");
  // With this variable, VS Code's own program is Node.
  const env = {
    ...process.env,
    ELECTRON_RUN_AS_NODE: "1",
    ...(javaHome && { DIFF_CHECKSTYLE_JAVA_HOME: javaHome }),
  };
  const args = [context.asAbsolutePath("dist/cli.js"), "lsp", ...settings.get<string[]>("arguments", [])];
  return { command: process.execPath, args, options: { env } };
}

function lookOf({ base, violations, isIncomplete, summary }: Status): Look {
  if (base === undefined)
    return { text: "$(error) Checkstyle: not checked", tooltip: summary, command: SHOW_LOG };
  const verdict = violations > 0 ? "warning" : "check";
  const text = `$(${isIncomplete ? "question" : verdict}) Checkstyle: ${violations} new since ${base}`;
  return { text, tooltip: summary, command: "workbench.actions.view.problems" };
}
