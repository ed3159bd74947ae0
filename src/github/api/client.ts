import { RequestError } from "@octokit/request-error";
import { Octokit } from "@octokit/rest";
import { isRateLimit, isServerFailure, transientStatusOf } from "./errors.ts";
import { RetryPolicy } from "./retry-policy.ts";

/** GitHub itself gives up after 10 seconds; the rest is for a large answer on a slow line. */
const TIMEOUT_MILLISECONDS = 60_000;

export interface GitHub {
  octokit: Octokit;
  repo: { owner: string; repo: string };
  /**
   * Makes a write that must not happen twice. One that answered 5xx may have landed all the same, so `write` is told
   * when it is being repeated, and then looks first.
   */
  once<Value>(write: (isRepeat: boolean) => Promise<Value>): Promise<Value>;
}

export function connect(
  token: string,
  env: NodeJS.ProcessEnv,
  fetcher: typeof fetch,
  say: (message: string) => void,
): GitHub {
  const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
  const fetchWhole: typeof fetch = async (url, init) => {
    const response = await fetcher(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) });
    // Octokit takes a body that breaks off for an empty one, and so for an empty list.
    await response.clone().arrayBuffer();
    return response;
  };
  const silent = () => {};
  const octokit = new Octokit({
    auth: token,
    baseUrl: env.GITHUB_API_URL?.replace(/\/+$/, "") || undefined,
    userAgent: "diff-checkstyle",
    request: { fetch: fetchWhole },
    log: { debug: silent, info: silent, warn: silent, error: silent },
  });
  const retryPolicy = new RetryPolicy(say);
  octokit.hook.wrap("request", (request, options) => {
    // All our GraphQL requests are queries.
    const isRead = options.method === "GET" || options.url.endsWith("/graphql");
    const attempt = async () => {
      if (!isRead) await retryPolicy.beforeWrite();
      const response = await request(options);
      const [error] = response.data?.errors ?? [];
      const status = error && transientStatusOf(error);
      if (status) throw new RequestError(`${error.message}`, status, { request: options, response });
      return response;
    };
    return retryPolicy.retry(attempt, (error) => isRateLimit(error) || (isRead && isServerFailure(error)));
  });
  return { octokit, repo: { owner, repo }, once: (write) => retryPolicy.retry(write, isServerFailure) };
}
