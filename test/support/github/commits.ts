import { execFileSync } from "node:child_process";
import { CLEAN_ENV } from "../repository.ts";
import { ok, Refusal } from "./http.ts";
import type { StandIn } from "./stand-in.ts";

const refusal = (type: string, message: string) =>
  new Refusal(ok({ data: { createCommitOnBranch: null }, errors: [{ type, message }] }));

/** GraphQL's mutation. It stores the bytes as they come, whatever .gitattributes says, and keeps a file's mode. */
export function createCommitOnBranch({ branch, expectedHeadOid, message, fileChanges }, github: StandIn) {
  const { repository, content } = github;
  if (!github.writable.includes("contents") || content.headOwner !== "acme")
    throw refusal("FORBIDDEN", "Resource not accessible by integration");
  if (branch.repositoryNameWithOwner !== "acme/shop" || branch.branchName !== "change")
    throw refusal("NOT_FOUND", "Could not resolve the branch");
  if (expectedHeadOid !== content.head)
    throw refusal(
      "STALE_DATA",
      `Expected branch to point to "${expectedHeadOid}" but it did not. Pull and try again.`,
    );

  for (const { path, contents } of fileChanges.additions) {
    const options = { cwd: repository.path, env: CLEAN_ENV, input: Buffer.from(contents, "base64") };
    const id = execFileSync("git", ["hash-object", "-w", "--no-filters", "--stdin"], options);
    const mode = content.objectsIn(expectedHeadOid).get(path)?.mode ?? "100644";
    repository.git("update-index", "--add", "--cacheinfo", `${mode},${`${id}`.trim()},${path}`);
  }
  const text = `${message.headline}\n\n${message.body}`;
  const oid = repository.git("commit-tree", repository.git("write-tree"), "-p", expectedHeadOid, "-m", text);
  repository.git("reset", "--quiet", "--hard", oid);
  return { commit: { oid } };
}
