import { join } from "node:path";
import { readOptions } from "../../src/options/option-types.ts";
import { OPTIONS } from "../../src/options/options.ts";
import { findRuleSets } from "../../src/rules/find.ts";
import { PROJECT } from "./process.ts";
import { CLEAN_ENV, type Files, Folder } from "./repository.ts";

/**
 * The rule sets for some changed paths, with the first one's fields on top. Absolute paths start with `~`.
 * The build is only read, unless the options say otherwise.
 */
export async function projectIn(
  files: Files | Folder,
  changed: string[],
  options = {},
  { env = {}, isTrusted = true } = {},
) {
  const { path: root } = files instanceof Folder ? files : new Folder().write(files);
  const settings = readOptions(OPTIONS, (name) => [{ build: "read", ...options }[name] ?? ""]);
  const warnings = [];
  const log = [];
  const host = {
    bundle: join(PROJECT, "dist/checkstyle"),
    env: { ...CLEAN_ENV, ...env },
    warn: (text) => warnings.push(text),
    info: (text) => log.push(text),
    debug: () => {},
  };
  const query = { settings, root, workingDirectory: root, isTrusted };
  const edits = { files: changed.map((path) => ({ path, deleted: false })), read: async () => [] };
  const found = await findRuleSets({ ...query, files: edits.files, edits }, host);
  const ruleSets = found.ruleSets.map((each) => ({ ...each, files: each.files.map(({ path }) => path) }));
  const project = {
    ...ruleSets[0],
    ruleSets,
    /** The changed files of each configuration. */
    byConfig: Object.fromEntries(ruleSets.map(({ config, files }) => [config.value.name, files])),
    checked: changed.filter((path) => ruleSets.some(({ files }) => files.includes(path))),
    exempt: found.exempt,
    warnings: [...new Set(warnings)],
    log,
  };
  return JSON.parse(JSON.stringify(project).replaceAll(root, "~"));
}

export const pom = (artifact: string, body = ""): string =>
  `<project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId><artifactId>${artifact}</artifactId><version>1</version>${body}</project>`;

export const parent = (artifact: string, group = "shop"): string =>
  `<parent><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>1</version></parent>`;

export const plugin = (body: string, version = "3.6.0"): string =>
  `<plugins><plugin><artifactId>maven-checkstyle-plugin</artifactId>${version && `<version>${version}</version>`}${body}</plugin></plugins>`;

export function dependencies(...coordinates: string[]): string {
  const element = ([group, artifact, version]: string[]) =>
    `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;
  return `<dependencies>${coordinates.map((coordinate) => element(coordinate.split(":"))).join("")}</dependencies>`;
}
