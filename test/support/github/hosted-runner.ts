import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { restoreCache } from "../../../src/fronts/github/cache/job-cache.ts";
import { PROJECT } from "../process.ts";
import { temporaryFolder } from "../repository.ts";
import { CacheService } from "./cache-service.ts";

const INPUTS = { cache: true, name: "Checkstyle", workingDirectory: ".", include: [] };

/** A hosted runner, with its cache folder and the service behind it. */
export async function hostedRunner(version: 1 | 2 = 2) {
  const service = await CacheService.start();
  const folder = join(temporaryFolder(), "cache");
  const said: string[] = [];
  const say = (message: string) => said.push(message);
  const env = {
    ...service.environment(version),
    PATH: process.env.PATH,
    DIFF_CHECKSTYLE_CACHE: folder,
    DIFF_CHECKSTYLE_CACHE_SECONDS: "120",
    GITHUB_EVENT_NAME: "pull_request",
    GITHUB_RUN_ID: "1",
    GITHUB_WORKSPACE: temporaryFolder(),
    RUNNER_TEMP: temporaryFolder(),
  };
  const host = { bundle: join(PROJECT, "dist/checkstyle"), env, info: say, debug: say };
  /** A use of the action that needs one entry. Returns whether that was there. */
  const use = async (entry: string, inputs = {}) => {
    const cache = await restoreCache({ ...INPUTS, ...inputs }, host);
    const isWarm = existsSync(join(folder, entry));
    if (!isWarm) mkdirSync(join(folder, entry), { recursive: true });
    await cache.save();
    return isWarm;
  };
  const nextJob = () => {
    rmSync(folder, { recursive: true });
    env.GITHUB_RUN_ID += "1";
  };
  return { service, folder, said, env, use, nextJob };
}
