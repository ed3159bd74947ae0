import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";

type Answer = [status: number, body?: unknown];

/** GitHub's cache: version 2 of the service, as on github.com, and version 1, as on Enterprise Server. */
export class CacheService {
  readonly entries: { key: string; version: string; archive: Buffer; isWhole: boolean }[] = [];
  requests = 0;
  refuses = false;
  /** Takes requests, and never answers. */
  isSilent = false;
  url = "";

  static async start(): Promise<CacheService> {
    const service = new CacheService();
    const server = createServer(async (request, response) => {
      const url = new URL(request.url, service.url);
      const [status, body] = service.answer(request.method, url, await buffer(request));
      if (!service.isSilent)
        response.writeHead(status).end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
    });
    await once(server.listen(0, "127.0.0.1").unref(), "listening");
    service.url = `http://127.0.0.1:${server.address().port}/`;
    return service;
  }

  /** What the runner sets. The toolkit takes a server under `.localhost` for github.com; the tests never call it. */
  environment(version: 1 | 2): NodeJS.ProcessEnv {
    const ofVersion2 = { ACTIONS_CACHE_SERVICE_V2: "true", GITHUB_SERVER_URL: "http://github.localhost" };
    return {
      ACTIONS_RUNTIME_TOKEN: "runtime",
      ...(version === 2 ? { ...ofVersion2, ACTIONS_RESULTS_URL: this.url } : { ACTIONS_CACHE_URL: this.url }),
    };
  }

  private answer(method: string, url: URL, body: Buffer): Answer {
    this.requests++;
    if (this.refuses) return [403, { message: "Refused" }];
    const last = url.pathname.split("/").at(-1);
    if (url.pathname.startsWith("/twirp/")) return [200, this.call(last, JSON.parse(`${body}`))];
    if (last === "cache") {
      const found = this.find(url.searchParams.get("keys").split(","), url.searchParams.get("version"));
      return found ? [200, { cacheKey: found.key, archiveLocation: this.addressOf(found) }] : [204];
    }
    if (last === "caches")
      return [201, { cacheId: this.entries.indexOf(this.reserve(JSON.parse(`${body}`))) + 1 }];

    const entry = this.entries[Number(last) - 1];
    if (method === "GET") return [200, entry.archive];
    if (method === "POST") entry.isWhole = true;
    else entry.archive = Buffer.concat([entry.archive, body]);
    return [method === "PUT" ? 201 : 204];
  }

  private call(procedure: string, request) {
    if (procedure === "GetCacheEntryDownloadURL") {
      const found = this.find([request.key, ...request.restore_keys], request.version);
      return found
        ? { ok: true, signed_download_url: this.addressOf(found), matched_key: found.key }
        : { ok: false };
    }
    const entry = this.entries.find(({ key, version }) => key === request.key && version === request.version);
    if (procedure === "CreateCacheEntry")
      return entry ? { ok: false } : { ok: true, signed_upload_url: this.addressOf(this.reserve(request)) };
    entry.isWhole = true;
    return { ok: true, entry_id: "1" };
  }

  private find(keys: string[], wanted: string) {
    return this.entries.findLast(
      ({ key, version, isWhole }) =>
        isWhole && version === wanted && keys.some((each) => key.startsWith(each)),
    );
  }

  private reserve({ key, version }) {
    this.entries.push({ key, version, archive: Buffer.alloc(0), isWhole: false });
    return this.entries.at(-1);
  }

  private addressOf(entry): string {
    return `${this.url}account/container/${this.entries.indexOf(entry) + 1}?sig=signature`;
  }
}
