import { chmodSync, existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { serve } from "../../src/fronts/daemon/server.ts";
import { socketFolder } from "../../src/fronts/daemon/sockets.ts";
import { check } from "../support/cli.ts";
import { daemonCache } from "../support/daemon.ts";
import { config, fields } from "../support/java.ts";
import { jvmsOf, processesWith } from "../support/processes.ts";
import { Folder, Repository } from "../support/repository.ts";

const { env, folder, stop, daemons } = daemonCache();
const repository = Repository.withChange(
  { "checkstyle.xml": config("MagicNumber"), "A.java": fields(11) },
  { "A.java": fields(11, 12) },
);
const PATIENTLY = { timeout: 60_000 };

/** Checks the change, and tells whether the run had to start Java itself. */
async function worksAlone(flags = ["--daemon"], more = {}): Promise<boolean> {
  const { found, stderr } = await check(repository, [...flags, "--verbose"], { env: { ...env, ...more } });
  expect(found).toEqual(["A.java:3 MagicNumber"]);
  return /Running java .*Driver/.test(stderr);
}

test("two first runs at once leave one daemon, which serves the next", async () => {
  await Promise.all([worksAlone(), worksAlone()]);
  await expect.poll(daemons, PATIENTLY).toHaveLength(1);
  expect(await worksAlone([], { DIFF_CHECKSTYLE_DAEMON: "1" })).toBe(false);
  expect(statSync(folder).mode & 0o777).toBe(0o700);
});

test("a socket that others could have replaced is not used", async () => {
  chmodSync(folder, 0o777);
  expect(await worksAlone().finally(() => chmodSync(folder, 0o700))).toBe(true);
});

test("a daemon that is killed during a run costs only time, and its socket is replaced", async () => {
  const [daemon] = daemons();
  const [jvm] = jvmsOf(daemon);
  repository.write({ "A.java": fields(11, 13) });
  // Another number of threads makes the daemon start a second JVM, which shows that the run has reached it.
  const run = worksAlone(["--daemon"], { DIFF_CHECKSTYLE_THREADS: "7" });
  await expect.poll(() => jvmsOf(daemon), { ...PATIENTLY, interval: 10 }).toHaveLength(2);
  process.kill(daemon, "SIGKILL");
  await run;
  expect(readdirSync(folder)).toHaveLength(1);
  expect(await worksAlone()).toBe(false);
  await expect.poll(() => processesWith("Driver").map(({ pid }) => pid), PATIENTLY).not.toContain(jvm);
});

test("`stop` ends the daemon and its JVM", async () => {
  const [jvm] = jvmsOf(daemons()[0]);
  expect(await stop()).toMatchObject({ status: 0, stdout: "The daemon has stopped.\n" });
  expect(daemons()).toEqual([]);
  expect(processesWith("Driver").map(({ pid }) => pid)).not.toContain(jvm);
  expect(await stop()).toMatchObject({ status: 0, stdout: "No daemon was running.\n" });
});

test("a cache that cannot be written costs only time", async () => {
  const blocked = new Folder().write({ file: "" });
  expect(await worksAlone(["--daemon"], { DIFF_CHECKSTYLE_CACHE: join(blocked.path, "file/c") })).toBe(true);
});

test("a daemon that is idle ends, and removes its socket", async () => {
  const socket = join(new Folder().path, "socket");
  await serve(socket, 0);
  expect(existsSync(socket)).toBe(true);
  await expect.poll(() => existsSync(socket), PATIENTLY).toBe(false);
});

test("a cache whose path is too long for a socket gets a folder of its own elsewhere", () => {
  const [a, b] = ["a", "b"].map((name) => socketFolder(`/${name.repeat(100)}`));
  expect(a.length).toBeLessThan(76);
  expect(a).not.toBe(b);
});
