import { expect, it } from "vitest";
import { completeProxyVariables, javaProxyFlags } from "../../src/system/proxy-variables.ts";

it.each([
  ["127.0.0.1:3128", "127.0.0.1", 3128],
  ["proxy.example.com:3128", "proxy.example.com", 3128],
  ["http://me:secret@proxy.example.com", "proxy.example.com", 80],
])("Java and our own requests take the same proxy for %s", (address, host, port) => {
  const env = { HTTPS_PROXY: address };
  expect(javaProxyFlags(env).slice(0, 2)).toEqual([`-Dhttps.proxyHost=${host}`, `-Dhttps.proxyPort=${port}`]);
  completeProxyVariables(env);
  expect(new URL(env.HTTPS_PROXY)).toMatchObject({ protocol: "http:", hostname: host });
});

it.each([
  ["", ""],
  ["example.com", "|example.com|*.example.com"],
  [".example.com, nexus:8443", "|*.example.com|nexus|*.nexus"],
  ["*.example.com", ""],
])("Java's exceptions for no_proxy=%s", (no_proxy, hosts) => {
  expect(javaProxyFlags({ https_proxy: "proxy:1", no_proxy }).at(-1)).toBe(
    `-Dhttp.nonProxyHosts=localhost|127.*|[::1]|[0:0:0:0:0:0:0:1]${hosts}`,
  );
});

it("Java gets no proxy when every host is excepted", () => {
  expect(javaProxyFlags({ https_proxy: "proxy:1", no_proxy: "a, *" })).toEqual([]);
});
