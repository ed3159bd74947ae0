import { copyFileSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import picomatch from "picomatch";
import { messageOf, UserError } from "../system/errors.ts";
import { isFolder, namesIn, portablePath } from "../system/files.ts";
import { digestOf } from "../system/fingerprints.ts";
import type { Host, RunningBuild } from "../system/host.ts";
import { makeScratch } from "../system/scratch.ts";
import { withSlashes } from "../text/globs.ts";
import { cached, cacheFolder } from "./cache.ts";
import { type ArtifactSources, CHECKSTYLE_ARTIFACT, copyArtifacts, isCoordinate } from "./maven-artifacts.ts";
import { withoutSecrets } from "./tool-environment.ts";
import { BUNDLED_VERSION } from "./versions.ts";

const RELEASES_URL = "https://github.com/checkstyle/checkstyle/releases/download";
export const RELEASE_PREFIX = "checkstyle-";
const DRIVER_JAR = "driver.jar";
const ZIP_END_MARK = "PK\x05\x06";
/** The last record of a zip file has 22 bytes, and a comment of at most 64 kB. */
const ZIP_END_BYTES = 22 + 0x10000;
const CONNECT_MILLISECONDS = 15_000;
const DOWNLOAD_MILLISECONDS = 300_000;

const jarsIn = (folder: string): string[] =>
  namesIn(folder)
    .filter((name) => name.endsWith(".jar"))
    .map((name) => join(folder, name));

/** What is wanted on the class path beside Checkstyle. */
export interface Additions {
  classpath: string[];
  /** Where relative entries of the class path start. */
  folder: string;
  artifactSources?: ArtifactSources;
}

/** The driver, a Checkstyle release, and the user's additions. */
export async function classpathFor(
  version: string,
  additions: Additions,
  host: Host,
): Promise<{ ownJars: string[]; classpath: string[] }> {
  const driver = join(host.bundle, DRIVER_JAR);
  const local = localEntries(additions);
  const checkstyle = version === BUNDLED_VERSION ? jarsIn(host.bundle) : await releaseJars(version, host);
  const fetched = await artifactJars(
    additions.classpath.filter(isCoordinate),
    host,
    additions.artifactSources,
  );
  const ownJars = [driver, ...checkstyle.filter((jar) => jar !== driver)];
  return { ownJars, classpath: [...ownJars, ...local, ...fetched] };
}

/** The files and folders that the additions name. */
export function localEntries({ classpath, folder }: Additions): string[] {
  return classpath.filter((entry) => !isCoordinate(entry)).flatMap((entry) => expand(entry, folder));
}

/** The releases that need no download. */
export function releasesAtHand(env: NodeJS.ProcessEnv): string[] {
  const entries = namesIn(cacheFolder(env)).filter((name) => name.startsWith(RELEASE_PREFIX));
  return [BUNDLED_VERSION, ...entries.map((name) => name.slice(RELEASE_PREFIX.length))];
}

/** Keeps the jars of a release that Maven or Gradle has fetched anyway, which spares a second download. */
export async function keepRelease(version: string, jars: string[], env: NodeJS.ProcessEnv): Promise<void> {
  if (version === BUNDLED_VERSION || jars.length === 0) return;
  await cached(cacheFolder(env), RELEASE_PREFIX + version, async (folder) => copyInto(folder, jars));
}

function copyInto(folder: string, jars: string[]): void {
  // Jars of different groups may have the same name.
  for (const [i, jar] of jars.entries()) copyFileSync(jar, join(folder, `${i}-${basename(jar)}`));
}

function fetchThrough(build: RunningBuild, coordinates: string[], { env }: Host): Promise<string[]> {
  return build.fetch(coordinates).catch((error) => {
    const reason = withoutSecrets(messageOf(error), env).replace(/\.$/, "");
    throw new UserError(`${build.tool} could not fetch ${coordinates.join(", ")}: ${reason}.`);
  });
}

async function releaseJars(version: string, host: Host): Promise<string[]> {
  const ofBuild = host.build?.releases.get(version);
  if (ofBuild) return ofBuild;
  if (releasesAtHand(host.env).includes(version)) host.debug(`Checkstyle ${version} is in the cache.`);
  return cached(cacheFolder(host.env), RELEASE_PREFIX + version, (folder) =>
    fetchRelease(version, folder, host),
  );
}

/** Downloads a release into a folder. If that fails, Maven is asked for it. */
async function fetchRelease(version: string, folder: string, host: Host): Promise<void> {
  if (host.build)
    return copyInto(folder, await fetchThrough(host.build, [`${CHECKSTYLE_ARTIFACT}:${version}`], host));
  const name = `checkstyle-${version}-all.jar`;
  const base = (host.env.DIFF_CHECKSTYLE_RELEASES_URL || RELEASES_URL).replace(/\/+$/, "");
  host.info(`Fetching Checkstyle ${version}; later runs find it in the cache.`);
  const keep = (jar: Buffer) => writeFileSync(join(folder, name), jar);
  const askMaven = (downloadError: unknown) =>
    copyArtifacts([`${CHECKSTYLE_ARTIFACT}:${version}`], folder, host.env, host).catch((mavenError) => {
      throw new UserError(
        `Cannot get Checkstyle ${version}. Downloading ${name} failed: ${messageOf(downloadError)}. ` +
          `${messageOf(mavenError)}\nCheck that the version exists. Set \`build\` to \`ask\` so that the build fetches its own release, or set \`checkstyle-version\` to \`bundled\`.`,
      );
    });
  await downloadJar(`${base}/checkstyle-${version}/${name}`, host).then(keep, askMaven);
}

async function downloadJar(url: string, host: Host): Promise<Buffer> {
  host.debug(`Downloading ${url}`);
  const abort = new AbortController();
  let timer = setTimeout(() => abort.abort(new Error("no answer")), CONNECT_MILLISECONDS);
  try {
    const response = await host.fetch(url, { signal: abort.signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    clearTimeout(timer);
    timer = setTimeout(() => abort.abort(new Error("too slow")), DOWNLOAD_MILLISECONDS);
    const jar = Buffer.from(await response.arrayBuffer());
    // A zip file ends with its directory, so this catches both a cut download and a proxy's error page.
    if (!jar.subarray(-ZIP_END_BYTES).includes(ZIP_END_MARK))
      throw new Error("the answer is not a whole jar");
    return jar;
  } finally {
    clearTimeout(timer);
  }
}

async function artifactJars(coordinates: string[], host: Host, sources?: ArtifactSources): Promise<string[]> {
  if (coordinates.length === 0) return [];
  if (host.build) return fetchThrough(host.build, coordinates, host);
  const fetchInto = (folder: string) =>
    copyArtifacts(coordinates, folder, host.env, host, sources).catch((error) => {
      throw new UserError(
        `${messageOf(error)}\nCheck the coordinates. For a jar from the build's own repositories, let the build be asked (\`build: auto\`), or give \`classpath\` the jar itself.`,
      );
    });
  // A snapshot may change at any time, so it is not cached.
  if (coordinates.some((coordinate) => coordinate.includes("-SNAPSHOT"))) {
    const folder = makeScratch();
    await fetchInto(folder);
    return jarsIn(folder);
  }
  const digest = digestOf(coordinates.join(" ")).slice(0, 16);
  return cached(cacheFolder(host.env), `artifacts-${digest}`, fetchInto);
}

/** A folder stands for its classes and resources, and for the jars in it. */
function expand(entry: string, folder: string): string[] {
  const path = resolve(folder, entry);
  if (existsSync(path)) return [path, ...jarsIn(path)];
  const { base, glob } = picomatch.scan(withSlashes(entry));
  const start = resolve(folder, base);
  const recursive = glob.includes("/") || glob.includes("**");
  const names = glob && isFolder(start) ? readdirSync(start, { recursive, encoding: "utf8" }) : [];
  const matches = names
    .map((name) => join(start, name))
    .filter((candidate) => picomatch.isMatch(portablePath(start, candidate), glob));
  if (matches.length > 0) return matches.sort();
  throw new UserError(
    `The \`classpath\` entry "${entry}" matches no file. Build it first, or correct the path.`,
  );
}
