import { messageOf, UserError } from "../../system/errors.ts";
import type { Endpoint } from "./api/client.ts";
import type { Payload } from "./change/event.ts";

/** The workflow run that the action is a step of. */
export interface Workflow extends Endpoint {
  event: string;
  payload: Payload;
  /** The commit that actions/checkout takes by default. */
  sha: string;
  isRerun: boolean;
  serverUrl: string;
  /** The repository's page. */
  url: string;
  runUrl: string | undefined;
}

const TRAILING_SLASHES = /\/+$/;

const trimmed = (url: string): string => url.replace(TRAILING_SLASHES, "");

export async function readWorkflow(): Promise<Workflow> {
  // The toolkit reads the event when it is imported, so only a dynamic import can catch a bad one.
  const { context, defaults } = await import("@actions/github/lib/utils").catch((error) => {
    throw new UserError(
      `Cannot read the event or the proxy's address (${messageOf(error)}). Check GITHUB_EVENT_PATH and https_proxy.`,
    );
  });
  if (!context.eventName)
    throw new UserError("There is no event. Outside GitHub Actions, use the command line.");
  const { repo, runId } = context;
  const serverUrl = trimmed(context.serverUrl);
  const url = `${serverUrl}/${repo.owner}/${repo.repo}`;
  return {
    event: context.eventName,
    payload: context.payload as Payload,
    sha: context.sha,
    isRerun: context.runAttempt > 1,
    repo,
    apiUrl: trimmed(context.apiUrl),
    fetch: defaults.request?.fetch,
    serverUrl,
    url,
    runUrl: runId ? `${url}/actions/runs/${runId}` : undefined,
  };
}
