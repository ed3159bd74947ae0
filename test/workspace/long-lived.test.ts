import { afterAll, expect, test } from "vitest";
import { parseArguments } from "../../src/fronts/cli/arguments.ts";
import { changeFor } from "../../src/fronts/cli/change-source.ts";
import { Workspace } from "../../src/workspace/workspace.ts";
import { HOST } from "../support/in-process.ts";
import { config, fields, range } from "../support/java.ts";
import { jvmsOf } from "../support/processes.ts";
import { Repository } from "../support/repository.ts";
import { suppressing } from "../support/suppressions.ts";

const repository = Repository.withChange(
  {
    "checkstyle.xml": config("/SuppressionFilter file=quiet.xml", "MagicNumber"),
    "quiet.xml": suppressing("A.java"),
    "A.java": fields(1),
  },
  { "A.java": fields(1, 12) },
);
const root = repository.path;
const args = parseArguments([]);
const othersJvms = jvmsOf(process.pid);
const ownJvms = () => jvmsOf(process.pid).filter((pid) => !othersJvms.includes(pid));
const workspace = Workspace.open(
  { root, workingDirectory: root, settings: args.settings, isTrusted: true },
  HOST,
);
afterAll(() => workspace[Symbol.asyncDispose]());

const check = async (signal?: AbortSignal) => workspace.check(await changeFor(args, root, HOST), signal);
const linesFound = async () => (await check()).findings.map(({ line }) => line);

test("a suppression that is withdrawn between two checks is gone", async () => {
  expect(await linesFound()).toEqual([]);
  repository.write({ "quiet.xml": suppressing("B.java") });
  expect(await linesFound()).toEqual([3]);
  repository.git("commit", "--quiet", "--message", "Withdraw it", "quiet.xml");
  repository.git("branch", "--force", "main");
});

test("a syntax error leaves nothing behind", async () => {
  for (const round of range(4)) {
    repository.write({ "A.java": `class A { int f = 77; int g = ${round}` });
    expect((await check()).unchecked).toHaveLength(1);
    repository.write({ "A.java": fields(1, 20 + round) });
    expect(await linesFound()).toEqual([3]);
  }
});

test("a cancelled check rejects with the reason, and does not harm one of the same bytes", async () => {
  repository.write({ "A.java": fields(1, 31, 32) });
  const controller = new AbortController();
  const [cancelled, kept] = [check(controller.signal), linesFound()];
  controller.abort(new Error("No longer wanted"));
  await expect(cancelled).rejects.toThrow("No longer wanted");
  expect(await kept).toEqual([3, 4]);
});

test("a JVM that dies is replaced", async () => {
  const [jvm, ...more] = ownJvms();
  expect(more).toEqual([]);
  process.kill(jvm, "SIGKILL");
  repository.write({ "A.java": fields(1, 1, 42) });
  expect(await linesFound()).toEqual([4]);
});

test("what has been checked is not checked again", async () => {
  const [jvm] = ownJvms();
  process.kill(jvm, "SIGKILL");
  expect(await linesFound()).toEqual([4]);
  expect(ownJvms()).toEqual([]);
});

test("work that is asked for after a stop fails, and starts no Java", async () => {
  await workspace[Symbol.asyncDispose]();
  await expect(check()).rejects.toThrow(/after a stop/);
  expect(ownJvms()).toEqual([]);
});
