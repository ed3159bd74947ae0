import { RequestError } from "@octokit/request-error";
import { messageOf } from "../errors.ts";

/** Octokit reports a network failure as 500. */
export const statusOf = (error: unknown): number | undefined =>
  error instanceof RequestError ? error.status : undefined;

export const isServerFailure = (error: unknown): boolean => (statusOf(error) ?? 0) >= 500;

export function isRateLimit(error: unknown): error is RequestError {
  if (!(error instanceof RequestError)) return false;
  const headers = error.response?.headers ?? {};
  const saysSo =
    headers["retry-after"] !== undefined ||
    headers["x-ratelimit-remaining"] === "0" ||
    /rate limit/i.test(error.message);
  return error.status === 429 || (error.status === 403 && saysSo);
}

export const isForbidden = (error: unknown): boolean => statusOf(error) === 403 && !isRateLimit(error);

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
