import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { createServer as createTlsServer } from "node:tls";
import { launch } from "../process.ts";
import { Folder } from "../repository.ts";

/** Loopback addresses always bypass a proxy, so the server behind it has a name that only the proxy knows. */
export const HIDDEN_HOST = "github.invalid";

async function portOf(server): Promise<number> {
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return server.address().port;
}

function pipe(client, port: number): void {
  const upstream = connect(port, "127.0.0.1").on("error", () => client.destroy());
  client.on("error", () => upstream.destroy());
  client.pipe(upstream).pipe(client);
}

/** A proxy that leads every tunnel to a local server, over TLS for port 443. `env` makes a child use and trust it. */
export async function proxyTo(serverUrl: string) {
  const keys = new Folder();
  const request = `req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=${HIDDEN_HOST}`;
  await launch("openssl", request.split(" "), { cwd: keys.path });
  const plain = Number(new URL(serverUrl).port);
  const secure = await portOf(
    createTlsServer({ key: keys.read("key"), cert: keys.read("cert") }, (client) => pipe(client, plain)),
  );
  const asked = new Set<string>();
  const proxy = createServer().on("connect", ({ url }, client) => {
    asked.add(url);
    client.write("HTTP/1.1 200 OK\r\n\r\n");
    pipe(client, url.endsWith(":443") ? secure : plain);
  });
  const url = `http://127.0.0.1:${await portOf(proxy)}`;
  const trust = { NODE_EXTRA_CA_CERTS: join(keys.path, "cert") };
  return { asked, env: { http_proxy: url, https_proxy: url, no_proxy: "", NO_PROXY: "", ...trust } };
}
