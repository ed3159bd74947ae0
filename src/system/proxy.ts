import { HttpClient } from "@actions/http-client";
import { type RequestInit, fetch as undiciFetch } from "undici";

/** A `fetch` that obeys `https_proxy`, `http_proxy` and `no_proxy` as GitHub's toolkit does. Node's own ignores them. */
export const proxyAwareFetch: typeof fetch = async (url, init) => {
  const dispatcher = new HttpClient().getAgentDispatcher(`${url}`);
  return (await undiciFetch(`${url}`, { ...(init as RequestInit), dispatcher })) as Response;
};
