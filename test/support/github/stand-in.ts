import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import type { Repository } from "../repository.ts";
import { Checks } from "./checks.ts";
import { Content } from "./content.ts";
import { serveGit } from "./git-http.ts";
import { answerQuery } from "./graphql.ts";
import { notFound, Refusal, type Reply, type Request } from "./http.ts";
import { complaintAbout } from "./openapi.ts";
import { Reviews } from "./reviews.ts";

export const TOKEN = "ghs_standInToken0123456789";
const REPOSITORY = "/repos/acme/shop";

/** Answers in GitHub's place. With `landed`, the request takes effect first. A status of 0 cuts the connection. */
export type Fault = Reply & { landed?: boolean };

/** GitHub, as far as the action can tell, over a real repository. It answers at github.com's paths and Enterprise Server's. */
export class StandIn {
  readonly content = new Content(this);
  readonly reviews = new Reviews(this);
  readonly checks = new Checks();
  readonly requests: Request[] = [];
  /** Requests that break GitHub's published description, and failures of the stand-in itself. */
  readonly complaints: string[] = [];
  readable = ["contents", "pull-requests", "checks"];
  writable = ["pull-requests", "checks", "statuses"];
  login = "github-actions[bot]";
  latency = 0;
  fetches = 0;
  /** How many of the first git requests answer 502. */
  failingFetches = 0;
  fault: (request: Request, index: number) => Fault | undefined = () => undefined;

  private readonly server = createServer(async (incoming, outgoing) => {
    const delay = this.latency > 0 && sleep(this.latency);
    const { status, body, headers } = await this.answer(incoming);
    await delay;
    if (status === 0) return outgoing.destroy();
    const isRaw = Buffer.isBuffer(body) || body === undefined;
    outgoing.writeHead(status, {
      "content-type": isRaw ? "application/vnd.github.raw" : "application/json",
      ...headers,
    });
    return outgoing.end(isRaw ? body : JSON.stringify(body));
  });

  constructor(readonly repository: Repository) {}

  static async over(repository: Repository): Promise<StandIn> {
    const github = new StandIn(repository);
    await once(github.server.listen(0, "127.0.0.1").unref(), "listening");
    return github;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  get writes(): string[] {
    return this.requests
      .filter(({ method, path }) => method !== "GET" && path !== "/graphql")
      .map(({ method, path }) => `${method} ${path.replace(REPOSITORY, "")}`);
  }

  private async answer(incoming: IncomingMessage): Promise<Reply> {
    const url = new URL(incoming.url, this.url);
    const bytes = await buffer(incoming);
    const { authorization, accept = "" } = incoming.headers;
    if (url.pathname.startsWith("/acme/shop/")) {
      if (this.fetches++ < this.failingFetches) return { status: 502 };
      return authorization === `basic ${btoa(`x-access-token:${TOKEN}`)}`
        ? serveGit(this.repository, incoming, url, bytes)
        : { status: 403 };
    }
    const path = url.pathname.replace(/^\/api(\/v3)?/, "");
    const body = bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;
    const request = { method: incoming.method, path, query: url.searchParams, body, accept, url: url.href };
    const fault = this.fault(request, this.requests.push(request) - 1);
    if (fault && !fault.landed) return fault;
    if (authorization !== `token ${TOKEN}`) return { status: 401, body: { message: "Bad credentials" } };
    try {
      const reply = path === "/graphql" ? answerQuery(request, this) : this.route(request);
      if (reply.body?.errors) this.complaints.push(JSON.stringify(reply.body.errors));
      return fault || reply;
    } catch (error) {
      if (error instanceof Refusal) return error.reply;
      this.complaints.push(`${error.stack}`);
      return { status: 500 };
    }
  }

  private route(request: Request): Reply {
    for (const [method, template, permission, handle] of [this.content, this.reviews, this.checks].flatMap(
      ({ routes }) => routes,
    )) {
      const pattern = template
        .replace("/{path}", "/?(.*)")
        .replace(/\{\w*(number|id)\}/g, "(\\d+)")
        .replace(/\{\w+\}/g, "([^/]+)");
      const match = method === request.method && new RegExp(`^${REPOSITORY}${pattern}$`).exec(request.path);
      if (!match) continue;
      const complaint = complaintAbout(request, `/repos/{owner}/{repo}${template}`);
      if (complaint) throw new Error(complaint);
      const [scope, level] = permission.split(":");
      if ((level === "read" ? this.readable : this.writable).includes(scope))
        return handle(request, ...match.slice(1).map(decodeURIComponent));
      const headers = { "x-accepted-github-permissions": `${scope.replace("-", "_")}=${level}` };
      return { status: 403, body: { message: "Resource not accessible by integration" }, headers };
    }
    throw notFound();
  }
}
