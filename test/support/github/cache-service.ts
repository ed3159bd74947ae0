import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";

/** GitHub's cache, in the protocol that the toolkit speaks with a server other than github.com. */
export class CacheService {
  readonly entries: { key: string; version: string; archive: Buffer; isWhole: boolean }[] = [];
  requests = 0;
  refuses = false;
  url = "";

  static async start(): Promise<CacheService> {
    const service = new CacheService();
    const server = createServer(async (request, response) => {
      const [status, body] = service.answer(
        request.method,
        new URL(request.url, service.url),
        await buffer(request),
      );
      response.writeHead(status).end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
    });
    await once(server.listen(0, "127.0.0.1").unref(), "listening");
    service.url = `http://127.0.0.1:${server.address().port}/`;
    return service;
  }

  private answer(method: string, { pathname, searchParams }: URL, body: Buffer): [number, unknown?] {
    this.requests++;
    if (this.refuses) return [403, { message: "Refused" }];
    const entry = this.entries[Number(/\/(\d+)$/.exec(pathname)?.[1]) - 1];
    if (pathname.endsWith("/cache")) {
      const keys = searchParams.get("keys").split(",");
      const found = this.entries.findLastIndex(
        ({ key, version, isWhole }) =>
          isWhole && version === searchParams.get("version") && keys.some((each) => key.startsWith(each)),
      );
      return found < 0
        ? [204]
        : [200, { cacheKey: this.entries[found].key, archiveLocation: `${this.url}archives/${found + 1}` }];
    }
    if (!entry)
      return [201, { cacheId: this.entries.push({ ...JSON.parse(`${body}`), archive: Buffer.alloc(0) }) }];
    if (method === "GET") return [200, entry.archive];
    if (method === "PATCH") entry.archive = Buffer.concat([entry.archive, body]);
    else entry.isWhole = true;
    return [204];
  }
}
