import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { runAction } from "../support/action.ts";
import { CLI, cli } from "../support/cli.ts";
import { HIDDEN_HOST, proxyTo } from "../support/github/proxy.ts";
import { fields } from "../support/java.ts";
import { pullRequest } from "../support/pull-request.ts";
import { Folder } from "../support/repository.ts";

it.each([
  ["http", 80],
  ["https", 443],
])("the API is reached through `%s_proxy`", async (scheme, port) => {
  const github = await pullRequest({}, { "notes.txt": "" });
  const { asked, env } = await proxyTo(github.url);
  await runAction(github, { env: { ...env, GITHUB_API_URL: `${scheme}://${HIDDEN_HOST}/api/v3` } });
  expect([...asked]).toEqual([`${HIDDEN_HOST}:${port}`]);
  expect(github.writes).toEqual(["POST /check-runs"]);
});

it("a release is downloaded through the proxy, at the desk and in the action", async () => {
  const downloads = [];
  const releases = createServer(({ url }, response) => {
    downloads.push(url);
    response.end(zipSync({}));
  });
  await once(releases.listen(0, "127.0.0.1").unref(), "listening");
  const proxy = await proxyTo(`http://127.0.0.1:${releases.address().port}`);
  const env = () => ({
    ...proxy.env,
    DIFF_CHECKSTYLE_RELEASES_URL: `https://${HIDDEN_HOST}`,
    DIFF_CHECKSTYLE_CACHE: new Folder().path,
  });
  const github = await pullRequest({}, { "A.java": fields(11) });
  const { status, stderr } = await cli(github.repository, ["--checkstyle-version", "10.3"], { env: env() });
  // The jar that it got is empty.
  expect(status).toBe(2);
  expect(stderr).toContain("NoClassDefFoundError");
  await runAction(github, { inputs: { "checkstyle-version": "10.3" }, env: env() });
  expect(downloads).toEqual(Array(2).fill("/checkstyle-10.3/checkstyle-10.3-all.jar"));
});

it("the command line starts without GitHub's libraries or the proxy client", () => {
  const staticImports = (url: URL): string[] => {
    const text = readFileSync(url, "utf8");
    const chunks = Array.from(text.matchAll(/^(?:import|\}).*"(\.\/.*\.js)";$/gm), ([, path]) => path);
    return [text, ...chunks.flatMap((path) => staticImports(new URL(path, url)))];
  };
  const loaded = staticImports(new URL(`file://${CLI}`)).join("\n");
  const packages = new Set(loaded.match(/(?<=^\/\/ \S*node_modules\/)[^/]+/gm));
  expect(packages).toContain("parse-diff");
  for (const name of ["undici", "@octokit", "@actions"]) expect(packages).not.toContain(name);
});
