import { RequestError } from "@octokit/request-error";
import { messageOf } from "../../system/errors.ts";

/** Octokit reports a network failure as 500. */
export const statusOf = (error: unknown): number | undefined =>
  error instanceof RequestError ? error.status : undefined;

export const isServerFailure = (error: unknown): boolean => (statusOf(error) ?? 0) >= 500;

export const headersOf = (error: unknown): Record<string, string | number | undefined> =>
  (error instanceof RequestError && error.response?.headers) || {};

export function isRateLimit(error: unknown): boolean {
  if (!(error instanceof RequestError)) return false;
  const headers = headersOf(error);
  const saysSo =
    headers["retry-after"] !== undefined ||
    headers["x-ratelimit-remaining"] === "0" ||
    /rate limit/i.test(error.message);
  return error.status === 429 || (error.status === 403 && saysSo);
}

/** GraphQL answers 200 whatever happened. For a failure that will pass, this is the status that REST would give. */
export function transientStatusOf({
  type = "",
  message = "",
}: {
  type?: string;
  message?: string;
}): number | undefined {
  if (type.includes("RATE_LIMIT")) return 429;
  const isOutage = /^(INTERNAL|SERVICE_UNAVAILABLE)$/.test(type) || /went wrong|time(d ?)?out/i.test(message);
  return isOutage ? 502 : undefined;
}

/** What a token may not even see is a 404. Other refusals, such as of a personal token, have reasons of their own. */
export function lacksPermission(error: unknown): boolean {
  return statusOf(error) === 404 || (statusOf(error) === 403 && /not accessible/i.test(messageOf(error)));
}

/** One line, without the request, which holds the token. */
export function explain(error: unknown): string {
  if (!(error instanceof RequestError)) return messageOf(error);
  const message = error.message
    .replace(/ - https:\S+$/, "")
    .replace(/\s+/g, " ")
    .slice(0, 300);
  return error.response
    ? `GitHub answered ${error.status}: ${message}`
    : `GitHub could not be reached: ${message}`;
}
