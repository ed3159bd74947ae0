/** Holds the project's workflows, and those that the manual prints, to actionlint and to this action's own inputs. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse, stringify } from "yaml";
import { LACKS_ACTIONLINT } from "../support/prerequisites.ts";
import { launch, PROJECT } from "../support/process.ts";
import { Repository } from "../support/repository.ts";

const YAML_BLOCK = /^( *)```ya?ml\n([\s\S]*?)^\1```/gm;
const OUR_ACTION = /org\/diff-checkstyle@v1/g;

const read = (path: string) => readFileSync(join(PROJECT, path), "utf8");
const filesIn = (folder: string, extension: string) =>
  readdirSync(join(PROJECT, folder))
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));

/** A page may print only a workflow's jobs, some steps, or a step's inputs. Other YAML, such as GitLab's, gives nothing. */
function asWorkflow(text: string): string | undefined {
  const yaml = parse(text);
  if (yaml.jobs) return yaml.on ? text : stringify({ on: "pull_request", ...yaml });
  const steps = Array.isArray(yaml) ? yaml : (yaml.steps ?? [{ uses: "org/diff-checkstyle@v1", ...yaml }]);
  const isPartOfJob = Array.isArray(yaml) ? yaml.some(({ uses }) => uses) : yaml.steps || yaml.with;
  const job = { "runs-on": "ubuntu-latest", steps };
  return isPartOfJob ? stringify({ on: "pull_request", jobs: { job } }) : undefined;
}

function workflowsOfManual(): Record<string, string> {
  const named = [...filesIn(".", ".md"), ...filesIn("docs", ".md")].flatMap((page) =>
    Array.from(read(page).matchAll(YAML_BLOCK), ([, , text], i) => [
      `${page.replaceAll("/", "-")}-${i + 1}.yml`,
      asWorkflow(text),
    ]),
  );
  return Object.fromEntries(named.filter(([, workflow]) => workflow));
}

/** actionlint checks the inputs and outputs of an action only when that is in the repository. */
function lint(workflows: Record<string, string>) {
  const files = Object.entries(workflows).map(([name, text]) => [
    `.github/workflows/${name}`,
    text.replace(OUR_ACTION, "./"),
  ]);
  const { path } = new Repository().write({
    ...Object.fromEntries(files),
    "action.yml": read("action.yml"),
    "dist/action.js": "",
  });
  return launch("actionlint", ["-no-color"], { cwd: path });
}

describe.skipIf(LACKS_ACTIONLINT)("actionlint", () => {
  it("accepts the project's workflows", async () => {
    expect(await launch("actionlint", ["-no-color"], { cwd: PROJECT })).toMatchObject({
      status: 0,
      stdout: "",
    });
  });

  it("accepts every workflow and step in the manual", async () => {
    const workflows = workflowsOfManual();
    expect(Object.keys(workflows)).toContain("README.md-1.yml");
    expect(await lint(workflows)).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  it("would notice an input that the action does not have", async () => {
    const { stdout } = await lint({ "typo.yml": asWorkflow("with:\n  fail-at: error\n") });
    expect(stdout).toContain('input "fail-at" is not defined');
  });
});
