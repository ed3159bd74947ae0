export interface Request {
  method: string;
  /** Without Enterprise Server's prefix. */
  path: string;
  query: URLSearchParams;
  // biome-ignore lint/suspicious/noExplicitAny: validated against the OpenAPI description instead
  body: any;
  accept: string;
  url: string;
}

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

/** A template as the OpenAPI description has it below `/repos/{owner}/{repo}`, what it needs, and its handler. */
export type Route = [
  method: string,
  template: string,
  permission: string,
  handle: (request: Request, ...params: string[]) => Reply,
];

export class Refusal extends Error {
  constructor(readonly reply: Reply) {
    super(`${reply.status}`);
  }
}

export const ok = (body: unknown, status = 200): Reply => ({ status, body });
export const notFound = () => new Refusal({ status: 404, body: { message: "Not Found" } });
export const unprocessable = (error: unknown) =>
  new Refusal({ status: 422, body: { message: "Unprocessable Entity", errors: [error] } });

export const TOO_QUICKLY = unprocessable("was submitted too quickly").reply;

export function paged<Item>(
  { query, url }: Request,
  items: Item[],
  wrap: (page: Item[]) => unknown = (page) => page,
): Reply {
  const size = Math.min(Number(query.get("per_page") ?? 30), 100);
  const page = Number(query.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", `${page + 1}`);
  const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : undefined;
  return { status: 200, body: wrap(items.slice((page - 1) * size, page * size)), headers };
}

export const BAD_GATEWAY = { status: 502, body: { message: "Bad Gateway" } };
export const LIMITED = {
  status: 403,
  body: { message: "You have exceeded a secondary rate limit" },
  headers: { "retry-after": "1" },
};
