import { spawnSync } from "node:child_process";
import type { IncomingMessage } from "node:http";
import { CLEAN_ENV, type Folder } from "../repository.ts";
import type { Reply } from "./http.ts";

/** Serves `git fetch` through git's own CGI program. */
export function serveGit(
  repository: Folder,
  { method, headers }: IncomingMessage,
  url: URL,
  input: Buffer,
): Reply {
  const env = {
    ...CLEAN_ENV,
    GIT_PROJECT_ROOT: `${repository.path}/.git`,
    GIT_HTTP_EXPORT_ALL: "1",
    GIT_PROTOCOL: `${headers["git-protocol"] ?? ""}`,
    PATH_INFO: url.pathname.replace(/^\/[^/]+\/[^/]+/, ""),
    QUERY_STRING: url.search.slice(1),
    REQUEST_METHOD: method,
    CONTENT_TYPE: headers["content-type"],
    HTTP_CONTENT_ENCODING: headers["content-encoding"],
  };
  const { stdout } = spawnSync("git", ["http-backend"], { env, input, maxBuffer: 1 << 30 });
  const end = stdout.indexOf("\r\n\r\n");
  const type = /^Content-Type: (.*)$/m.exec(stdout.toString("latin1", 0, end))?.[1] ?? "text/plain";
  return { status: 200, headers: { "content-type": type }, body: stdout.subarray(end + 4) };
}
