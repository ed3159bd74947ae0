/** Runs the command line inside a build. The build says how Checkstyle is set up, and fetches the jars. */

import { existsSync, realpathSync } from "node:fs";
import { join, parse } from "node:path";
import { describeFailure } from "../../system/errors.ts";
import type { RunningBuild } from "../../system/host.ts";
import { foldersUp } from "../../system/paths.ts";
import { reportCommandsTo } from "../../system/process.ts";
import { printableLines } from "../../text/words.ts";
import { withoutSecrets } from "../../toolchain/tool-environment.ts";
import { parseArguments } from "../cli/arguments.ts";
import { outcomeOf } from "../cli/main.ts";
import { type Terminal, terminal } from "../cli/terminal.ts";
import type { Channel } from "./channel.ts";
import { failureOf, type Module, verdictOf } from "./verdict.ts";

interface Request {
  tool: RunningBuild["tool"];
  goal: string;
  /** Empty for the default one. */
  base: string;
  top: string;
  modules: Module[];
}

const NO_REPOSITORY = "This is no git repository, so there is no change to check.";

export async function serve(channel: Channel, bundle: string): Promise<void> {
  const request = requestIn(await channel.receive());
  const { tool, goal, base, top, modules } = request;
  const host = hostIn(request, channel, bundle);
  try {
    const root = repositoryAround(top);
    if (!root) {
      host.info(NO_REPOSITORY);
      return channel.send(["passed"]);
    }
    const flags = [...(goal === "fix" ? ["--fix"] : []), ...(base ? [`--base=${base}`] : [])];
    const { result } = await outcomeOf(parseArguments(flags), host);
    if (!result) throw new Error("A check gave no result.");
    for (const message of verdictOf(result, root, modules, tool)) channel.send(message);
  } catch (error) {
    channel.send(["failed", printableLines(failureOf(describeFailure(error), error, tool))]);
  }
}

function requestIn([tool, goal = "", base = "", top = "", ...rest]: string[]): Request {
  // Git names the repository by its real path. A Gradle project need not have a folder.
  const real = (folder: string) => (existsSync(folder) ? realpathSync.native(folder) : folder);
  const modules = rest.flatMap((id, i) => (i % 2 ? [] : { id, folder: real(id), name: `${rest[i + 1]}` }));
  return { tool: tool === "Maven" ? tool : "Gradle", goal, base, top: real(top), modules };
}

/** Git is not asked. It may be missing, and a repository that it refuses to read must not pass for none. */
function repositoryAround(folder: string): string | undefined {
  const { GIT_DIR, GIT_WORK_TREE = folder } = process.env;
  const found = foldersUp(folder, parse(folder).root).find((each) => existsSync(join(each, ".git")));
  return found ?? (GIT_DIR ? GIT_WORK_TREE : undefined);
}

function hostIn({ tool, top }: Request, channel: Channel, bundle: string): Terminal {
  const log = (level: "debug" | "info" | "warn") => (message: string) =>
    channel.send([level, ...printableLines(message).split("\n")]);
  // The build's own switch decides whether these are shown.
  const debug = (message: string) => log("debug")(withoutSecrets(message, process.env));
  reportCommandsTo(debug);
  const build: RunningBuild = {
    tool,
    folder: top,
    describe: (into) => channel.ask(["describe", into]),
    fetch: (coordinates) => channel.ask(["fetch", ...coordinates]),
    releases: new Map(),
  };
  return { ...terminal(bundle), info: log("info"), warn: log("warn"), debug, build };
}
