import * as core from "@actions/core";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { terminal } from "../../src/fronts/cli/terminal.ts";
import { Runner } from "../../src/fronts/github/runner.ts";

beforeEach(() => vi.useFakeTimers({ toFake: ["Date", "performance"] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** What a host writes while it gets through one file after each of these pauses. */
function shown(host, stream, pauses: number[]): string[] {
  const write = vi.spyOn(stream, "write").mockReturnValue(true);
  for (const [done, pause] of pauses.entries()) {
    vi.advanceTimersByTime(pause);
    host.progress("Checked", done, 9);
  }
  host.info("Done.");
  return write.mock.calls.map(([text]) => text);
}

it("the action logs its progress every 15 seconds", () => {
  expect(shown(new Runner("", core), process.stdout, [14_000, 1000, 14_000, 1000])).toEqual([
    "Checked 1 of 9 files\n",
    "Checked 3 of 9 files\n",
    "Done.\n",
  ]);
});

it.each([
  [true, ["\r\x1b[KChecked 1 of 9 files", "\r\x1b[KChecked 3 of 9 files", "\r\x1b[K", "Done.\n"]],
  [false, ["Done.\n"]],
])("the command line redraws one line in a long run, and only on a terminal (%s)", (isTTY, expected) => {
  vi.stubEnv("TERM", "xterm");
  const { stderr } = process;
  const was = stderr.isTTY;
  stderr.isTTY = isTTY;
  const written = shown(terminal(""), stderr, [1000, 500, 50, 50]);
  stderr.isTTY = was;
  expect(written).toEqual(expected);
});
