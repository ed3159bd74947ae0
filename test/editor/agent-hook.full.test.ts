import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { CLI } from "../support/cli.ts";
import { daemonCache } from "../support/daemon.ts";
import { config, fields } from "../support/java.ts";
import { LACKS_JQ } from "../support/prerequisites.ts";
import { launch, PROJECT } from "../support/process.ts";
import { Folder, Repository } from "../support/repository.ts";

const HOOK = /```sh\n(#!.*?)```/s.exec(readFileSync(join(PROJECT, "docs/editors.md"), "utf8"))?.[1];
const { env } = daemonCache();

test.skipIf(LACKS_JQ)("the manual's hook tells an agent of the file that it edited", async () => {
  const project = Repository.withChange(
    { "checkstyle.xml": config("MagicNumber"), "A.java": fields(11), "B.java": fields(11) },
    { "A.java": fields(11, 12), "B.java": fields(11, 1) },
  );
  const bin = new Folder();
  symlinkSync(CLI, join(bin.path, "diff-checkstyle"));
  const afterEditOf = (name: string) =>
    launch("sh", ["-c", `${HOOK}`], {
      cwd: project.path,
      env: { ...env, PATH: bin.path + delimiter + process.env.PATH },
      input: JSON.stringify({ tool_input: { file_path: join(project.path, name) } }),
    });
  expect(await afterEditOf("A.java")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("A.java:3:12"),
  });
  expect(await afterEditOf("B.java")).toMatchObject({ status: 0 });
  expect(await afterEditOf("notes.md")).toMatchObject({ status: 0, stderr: "" });
});
