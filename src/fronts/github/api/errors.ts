import { RequestError } from "@octokit/request-error";
import { messageOf } from "../../../system/errors.ts";

const RATE_LIMIT = /rate limit/i;
/** How GitHub refuses reviews that follow each other closely. */
const TOO_QUICKLY = /submitted too quickly/i;
const SECONDARY_LIMIT = /secondary rate/i;
const OUTAGE_TYPES = ["INTERNAL", "SERVICE_UNAVAILABLE"];
const OUTAGE_MESSAGE = /went wrong|time(d ?)?out/i;
export const NOT_ACCESSIBLE = /not accessible/i;
/** Octokit appends it to GitHub's message. */
const DOCUMENTATION_LINK = / - https:\S+$/;
const MAX_MESSAGE_CHARACTERS = 300;

/** Octokit reports a network failure as 500. */
export const statusOf = (error: unknown): number | undefined =>
  error instanceof RequestError ? error.status : undefined;

export const isServerFailure = (error: unknown): boolean => (statusOf(error) ?? 0) >= 500;

function headersOf(error: unknown): Record<string, string | number | undefined> {
  return error instanceof RequestError ? (error.response?.headers ?? {}) : {};
}

/** In seconds, and at least one: the throttling plugin takes 0 for a minute. */
export function retryAfterOf(error: unknown): number | undefined {
  const seconds = Number(headersOf(error)["retry-after"]);
  return seconds >= 0 ? Math.max(seconds, 1) : undefined;
}

const isQuotaSpent = (error: unknown): boolean => headersOf(error)["x-ratelimit-remaining"] === "0";

export function isRateLimit(error: unknown): boolean {
  const status = statusOf(error);
  const message = messageOf(error);
  if (status === 422) return TOO_QUICKLY.test(message);
  if (status !== 403) return status === 429;
  return retryAfterOf(error) !== undefined || isQuotaSpent(error) || RATE_LIMIT.test(message);
}

/** Whether the same request may succeed later. */
export const isTransient = (error: unknown): boolean => isServerFailure(error) || isRateLimit(error);

/**
 * Rewrites a rate limit into the form that the throttling plugin waits for: a 403 or a 429 whose message has the words
 * "secondary rate". The hourly limit, which the plugin knows by its headers, and other errors stay as they are.
 */
export function asSecondaryLimit(error: unknown): unknown {
  if (!(error instanceof RequestError && error.response && isRateLimit(error))) return error;
  const { status, message, request, response } = error;
  const retryAfter = retryAfterOf(error);
  const isHourlyLimit = status !== 422 && isQuotaSpent(error) && !retryAfter;
  if (isHourlyLimit) return error;
  const headers = { ...response.headers, "retry-after": retryAfter };
  const words = SECONDARY_LIMIT.test(message) ? message : `A secondary rate limit: ${message}`;
  return new RequestError(words, status === 422 ? 429 : status, {
    request,
    response: { ...response, headers },
  });
}

/**
 * GraphQL answers 200 whatever happened. For a transient failure, this is the error that REST would give. The
 * plugins know only some of these, and only at github.com's address.
 */
export function graphqlFailureIn(
  response: NonNullable<RequestError["response"]>,
  request: RequestError["request"],
): RequestError | undefined {
  const body = response.data as { errors?: { type?: string; message?: string }[] } | undefined;
  const { type = "", message = "" } = body?.errors?.[0] ?? {};
  const failure = (status: number) => new RequestError(message || type, status, { request, response });
  if (type.includes("RATE_LIMIT")) return failure(429);
  return OUTAGE_TYPES.includes(type) || OUTAGE_MESSAGE.test(message) ? failure(502) : undefined;
}

/**
 * A `catch` handler for a request that has a fallback. A refusal gives `undefined`, and a transient failure is thrown.
 */
export function ignoreRefusal(error: unknown): undefined {
  if (isTransient(error)) throw error;
  return undefined;
}

/** A `catch` handler. A 404 gives `undefined`, and anything else is thrown. */
export function ignoreNotFound(error: unknown): undefined {
  if (statusOf(error) !== 404) throw error;
  return undefined;
}

/** GitHub answers 404 for what a token may not even see. A 403 with another message is not about a permission. */
export function lacksPermission(error: unknown): boolean {
  return statusOf(error) === 404 || (statusOf(error) === 403 && NOT_ACCESSIBLE.test(messageOf(error)));
}

/** One line, without the request, which holds the token. */
export function explain(error: unknown): string {
  if (!(error instanceof RequestError)) return messageOf(error);
  const message = error.message
    .replace(DOCUMENTATION_LINK, "")
    .replace(/\s+/g, " ")
    .slice(0, MAX_MESSAGE_CHARACTERS);
  return error.response
    ? `GitHub answered ${error.status}: ${message}`
    : `GitHub could not be reached: ${message}`;
}

export function adviceOn(error: unknown): string {
  if (isTransient(error)) return "Run the job again later.";
  return statusOf(error) === 401
    ? "Check `github-token`."
    : "The token needs `contents: read` and `pull-requests: read`.";
}
