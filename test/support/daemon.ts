import { afterAll } from "vitest";
import { socketFolder } from "../../src/fronts/daemon/sockets.ts";
import { cli } from "./cli.ts";
import { processesWith } from "./processes.ts";
import { Folder } from "./repository.ts";

/** A cache folder for the daemons of one test file, which end with it. */
export function daemonCache() {
  const cache = new Folder();
  const env = { DIFF_CHECKSTYLE_CACHE: cache.path };
  const folder = socketFolder(cache.path);
  const stop = () => cli(cache, ["stop"], { env });
  afterAll(stop);
  return { env, folder, stop, daemons: () => processesWith(`daemon.js ${folder}`).map(({ pid }) => pid) };
}
