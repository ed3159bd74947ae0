import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute } from "../../src/system/process.ts";
import { findProgram, invocationOf, placesOnPath } from "../../src/system/programs.ts";
import { Folder } from "../support/repository.ts";

/** An orphan that nothing reaps stays listed, as a zombie. */
const isRunning = async (pid: string) =>
  /^[^Z]/.test(`${(await execute("ps", ["-o", "stat=", "-p", pid])).stdout}`.trim());

test("a time limit kills a program and what it started", async () => {
  const outcome = await execute("sh", ["-c", "sleep 600 & echo $!; wait"], { timeoutMilliseconds: 1000 });
  expect(outcome).toMatchObject({ timedOut: true, status: null });
  await expect.poll(() => isRunning(`${outcome.stdout}`.trim())).toBe(false);
});

test("a daemon that keeps the pipes open does not hold up its parent's outcome", async () => {
  const script = "sleep 600 & echo $! >&2; head -c 1000000 /dev/zero";
  const outcome = await execute("sh", ["-c", script], { timeoutMilliseconds: 600_000 });
  process.kill(Number(outcome.stderr));
  expect([outcome.status, outcome.timedOut, outcome.stdout.length]).toEqual([0, false, 1_000_000]);
});

test("a program comes from the PATH, never from the working directory", async () => {
  const { path } = new Folder().write({ "a/tool": "", "b/tool": "#!/bin/sh\necho b", "c/tool/x": "" });
  chmodSync(join(path, "b/tool"), 0o755);
  const PATH = ["c", "a", "b"].map((folder) => join(path, folder)).join(":");
  expect(findProgram("tool", { PATH })).toBe(join(path, "b/tool"));
  await expect(execute("tool", [], { cwd: join(path, "b"), env: { PATH: ".::/nowhere" } })).rejects.toThrow(
    "tool is not on the PATH",
  );
});

test("on Windows the PATH may be quoted or spelt Path, and PATHEXT gives the endings", () => {
  const env = { Path: '.;"C:\\Program Files\\Maven";;tools', PATHEXT: ".EXE;.JS;.CMD" };
  expect(placesOnPath("mvn", env, "win32")).toEqual([
    "C:\\Program Files\\Maven\\mvn.exe",
    "C:\\Program Files\\Maven\\mvn.cmd",
  ]);
  expect(placesOnPath("java.exe", env, "win32")).toEqual(["C:\\Program Files\\Maven\\java.exe"]);
});

test("a batch file's arguments stay text", () => {
  const invoke = (program: string, ...args: string[]) =>
    invocationOf(program, args, { SYSTEMROOT: "D:\\Win" }, "win32");
  expect(invoke("C:\\R&D\\mvn.cmd", "-q", "-Da=b c", "%PATH%", "C:\\a b\\", "")).toEqual({
    program: "D:\\Win\\System32\\cmd.exe",
    args: [
      ...["/d", "/e:on", "/v:off", "/s", "/c"],
      '""C:\\R&D\\mvn.cmd" -q "-Da=b c" "%%cd:~,%PATH%%cd:~,%" "C:\\a b\\\\" """',
    ],
    isVerbatim: true,
  });
  expect(() => invoke("mvn.cmd", 'a" & b')).toThrow("cannot be given");
  expect(invoke("git.exe", "a&b")).toEqual({ program: "git.exe", args: ["a&b"], isVerbatim: false });
});
