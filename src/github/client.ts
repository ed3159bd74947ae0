import { HttpClient } from "@actions/http-client";
import { RequestError } from "@octokit/request-error";
import { Octokit } from "@octokit/rest";
import { fetch as undiciFetch } from "undici";
import { isRateLimit, isServerFailure } from "./failures.ts";
import { Patience } from "./patience.ts";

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

/** Node's own `fetch` ignores the proxy variables. */
export function proxyAwareFetch(): typeof fetch {
  const client = new HttpClient();
  const proxied = (url: string, init: object) =>
    undiciFetch(url, { ...init, dispatcher: client.getAgentDispatcher(url) });
  return proxied as unknown as typeof fetch;
}

export function connect(
  token: string,
  env: NodeJS.ProcessEnv,
  fetcher: typeof fetch,
  say: (message: string) => void,
): GitHub {
  const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
  const timed: typeof fetch = (url, init) =>
    fetcher(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) });
  const silent = () => {};
  const octokit = new Octokit({
    auth: token,
    baseUrl: env.GITHUB_API_URL?.replace(/\/+$/, "") || undefined,
    userAgent: "diff-checkstyle",
    request: { fetch: timed },
    log: { debug: silent, info: silent, warn: silent, error: silent },
  });
  const patience = new Patience(say);
  octokit.hook.wrap("request", (request, options) => {
    // All our GraphQL requests are queries.
    const isRead = options.method === "GET" || options.url.endsWith("/graphql");
    const attempt = async () => {
      if (!isRead) await patience.beforeWrite();
      const response = await request(options);
      // GraphQL says it with a 200.
      if (/RATE_LIMIT/.test(response.data?.errors?.[0]?.type ?? "")) {
        throw new RequestError("API rate limit exceeded", 429, { request: options, response });
      }
      return response;
    };
    return patience.persist(attempt, (error) => isRateLimit(error) || (isRead && isServerFailure(error)));
  });
  return { octokit, repo: { owner, repo }, once: (write) => patience.persist(write, isServerFailure) };
}
