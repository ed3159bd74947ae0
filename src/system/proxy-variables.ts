/** `http_proxy`, `https_proxy` and `no_proxy`, read as GitHub's toolkit reads them for our own requests. */

const PROXY_VARIABLE = /^https?_proxy$/i;
const PORT = /:\d+$/;
const HOST_NAME = /^[^*|\s]+$/;
const LOOPBACK = ["localhost", "127.*", "[::1]", "[0:0:0:0:0:0:0:1]"];

const withScheme = (address: string): string => (address.includes("://") ? address : `http://${address}`);

/** curl and git take `proxy.example.com:3128`. The toolkit would take its host for a scheme. */
export function completeProxyVariables(env: NodeJS.ProcessEnv): void {
  for (const [name, address] of Object.entries(env))
    if (address && PROXY_VARIABLE.test(name)) env[name] = withScheme(address);
}

/** Java ignores the variables, and a configuration may be a URL. */
export function javaProxyFlags(env: NodeJS.ProcessEnv): string[] {
  const variable = (name: string) => env[name] || env[name.toUpperCase()] || "";
  const exceptions = variable("no_proxy")
    .split(",")
    .map((item) => item.trim());
  const flags = ["http", "https"].flatMap((scheme) => {
    const address = withScheme(variable(`${scheme}_proxy`));
    if (!URL.canParse(address)) return [];
    const { protocol, hostname, port } = new URL(address);
    const usualPort = protocol === "https:" ? 443 : 80;
    return [`-D${scheme}.proxyHost=${hostname}`, `-D${scheme}.proxyPort=${port || usualPort}`];
  });
  if (flags.length === 0 || exceptions.includes("*")) return [];
  return [...flags, `-Dhttp.nonProxyHosts=${[...LOOPBACK, ...exceptions.flatMap(hostPatterns)].join("|")}`];
}

/** A name stands for its host and those below it. Java cannot tell ports apart. */
function hostPatterns(exception: string): string[] {
  const host = exception.replace(PORT, "");
  if (!HOST_NAME.test(host)) return [];
  return host.startsWith(".") ? [`*${host}`] : [host, `*.${host}`];
}
