import { resolveProject } from "../../src/build/project.ts";
import { selectFiles } from "../../src/build/selection.ts";
import { readOptions } from "../../src/options/option-types.ts";
import { OPTIONS } from "../../src/options/options.ts";
import { type Files, Folder } from "./repository.ts";

/** What the settings stage makes of a folder and some changed paths. Absolute paths start with `~`. */
export function projectIn(files: Files, changed: string[], options: Record<string, string> = {}) {
  const { path: root } = new Folder().write(files);
  const settings = readOptions(OPTIONS, (name) => [options[name] ?? ""]);
  const place = { root, workingDirectory: root };
  const selection = selectFiles(
    changed.map((path) => ({ path, deleted: false })),
    settings,
    place,
  );
  const project = {
    ...resolveProject(settings, place, selection),
    checked: selection.files.map(({ path }) => path),
  };
  return JSON.parse(JSON.stringify(project).replaceAll(root, "~"));
}

export const pom = (artifact: string, body = ""): string =>
  `<project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId><artifactId>${artifact}</artifactId><version>1</version>${body}</project>`;

export const parent = (artifact: string): string =>
  `<parent><groupId>shop</groupId><artifactId>${artifact}</artifactId><version>1</version></parent>`;

export const plugin = (body: string, version = "3.6.0"): string =>
  `<plugins><plugin><artifactId>maven-checkstyle-plugin</artifactId>${version && `<version>${version}</version>`}${body}</plugin></plugins>`;

export function dependencies(...coordinates: string[]): string {
  const element = ([group, artifact, version]: string[]) =>
    `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;
  return `<dependencies>${coordinates.map((coordinate) => element(coordinate.split(":"))).join("")}</dependencies>`;
}
