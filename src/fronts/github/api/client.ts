import { paginateGraphQL } from "@octokit/plugin-paginate-graphql";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import Bottleneck from "bottleneck/light.js";
import { asSecondaryLimit, graphqlFailureIn, isServerFailure, retryAfterOf } from "./errors.ts";
import {
  BACKOFF_MILLISECONDS,
  type Clock,
  RETRIES,
  RetryPolicy,
  retryWhile,
  SYSTEM_CLOCK,
} from "./retry-policy.ts";

/** GitHub itself gives up after 10 seconds; the rest is for a large answer on a slow line. */
const TIMEOUT_MILLISECONDS = 60_000;
/**
 * The pause between requests that notify people:
 * https://docs.github.com/rest/guides/best-practices-for-using-the-rest-api
 */
const NOTIFICATION_MILLISECONDS = 1000;
const STATUSES_4XX = Array.from({ length: 100 }, (_, i) => 400 + i);

export interface Endpoint {
  apiUrl: string;
  fetch: typeof fetch;
  repo: { owner: string; repo: string };
}

export interface GitHub {
  /** A write may bring `request.beforeSend`, which is awaited after all waiting, before each attempt. */
  octokit: Octokit & ReturnType<typeof paginateGraphQL>;
  repo: Endpoint["repo"];
  retryPolicy: RetryPolicy;
  /**
   * Makes a write that must not happen twice. One that answered 5xx may have taken effect anyway, and the retry plugin
   * would repeat it blindly. So `write` is told when it is being repeated, and must then check what is already there.
   */
  once<Value>(write: (isRepeat: boolean) => Promise<Value>): Promise<Value>;
}

export interface ClientOptions {
  /** Is told of each request. */
  debug?(message: string): void;
  clock?: Clock;
}

/** Our one GraphQL mutation names the head that it expects, so it is as safe to repeat as a query. */
const mayBeRepeated = ({ method, url }: { method: string; url: string }): boolean =>
  method === "GET" || url.endsWith("/graphql");

export function connect(
  token: string,
  endpoint: Endpoint,
  say: (message: string) => void,
  options: ClientOptions = {},
): GitHub {
  const { debug = () => {}, clock = SYSTEM_CLOCK } = options;
  const retryPolicy = new RetryPolicy(say, clock);
  const onLimit = (seconds: number, _options: unknown, _octokit: unknown, retries: number) =>
    retries < RETRIES && retryPolicy.mayWait(seconds, "GitHub's rate limit was reached");
  const ignore = () => {};
  // The first plugin is the innermost.
  const Client = Octokit.plugin(eachAttempt(retryPolicy), retry, throttling, paginateGraphQL);
  const octokit = new Client({
    auth: token,
    baseUrl: endpoint.apiUrl,
    userAgent: "diff-checkstyle",
    request: { fetch: logged(awaitingWholeBody(endpoint.fetch), debug) },
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    // This plugin repeats no 4xx. The throttling plugin deals with rate limits.
    retry: {
      retries: RETRIES,
      retryAfterBaseValue: BACKOFF_MILLISECONDS,
      doNotRetry: STATUSES_4XX,
    },
    throttle: {
      onRateLimit: onLimit,
      onSecondaryRateLimit: onLimit,
      // The plugin takes GraphQL queries for writes, and would send one a second. The retry policy paces true writes.
      write: new Bottleneck.Group(),
      notifications: new Bottleneck.Group({ maxConcurrent: 1, minTime: NOTIFICATION_MILLISECONDS }),
    },
  });
  octokit.hook.before("request", (call) => {
    // The plugins count attempts in this object, so each request needs a copy of its own.
    call.request = { ...call.request };
    if (!mayBeRepeated(call)) call.request.retries = 0;
  });
  return { octokit, repo: endpoint.repo, retryPolicy, once: (write) => once(write, clock) };
}

async function once<Value>(write: (isRepeat: boolean) => Promise<Value>, clock: Clock): Promise<Value> {
  let attempts = 0;
  const attempt = () =>
    write(attempts++ > 0).then(
      (value) => ({ value }),
      (error: unknown) => ({ error }),
    );
  const outcome = await retryWhile(attempt, (each) => "error" in each && isServerFailure(each.error), clock);
  if ("error" in outcome) throw outcome.error;
  return outcome.value;
}

/** Makes a body that breaks off a network failure. Octokit would take it for an empty body, and so for an empty list. */
function awaitingWholeBody(fetcher: typeof fetch): typeof fetch {
  return async (url, init) => {
    const response = await fetcher(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) });
    await response.clone().arrayBuffer();
    return response;
  };
}

/** The token travels in a header, so the address is safe to show. */
function logged(fetcher: typeof fetch, debug: (message: string) => void): typeof fetch {
  return async (url, init) => {
    const started = performance.now();
    let outcome = "no answer";
    try {
      const response = await fetcher(url, init);
      outcome = `${response.status}`;
      return response;
    } finally {
      debug(`${init?.method} ${url}: ${outcome} in ${Math.round(performance.now() - started)} ms`);
    }
  };
}

/** Paces writes, and puts the failures that the plugins would not recognise into a form that they do. */
function eachAttempt(retryPolicy: RetryPolicy) {
  return ({ hook }: Pick<Octokit, "hook">): void =>
    hook.wrap("request", async (request, options) => {
      if (!mayBeRepeated(options)) {
        await retryPolicy.beforeWrite();
        await options.request.beforeSend?.();
      }
      try {
        const response = await request(options);
        const failure = graphqlFailureIn(response, options);
        if (failure) throw failure;
        return response;
      } catch (error) {
        await retryPolicy.afterFailure(isServerFailure(error) ? retryAfterOf(error) : undefined);
        throw asSecondaryLimit(error);
      }
    });
}
