/** Fails if a folder of src/ imports from one above it. docs/development.md says what each is for. */

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";

/** Top first. */
const LAYERS = [
  "fronts",
  "commands",
  "report",
  "workspace",
  "fix",
  "judge",
  "checkstyle",
  "rules",
  "builds",
  "config",
  "toolchain",
  "change",
  "options",
  "text",
  "system",
];

const IMPORT_OF_SOURCE = /(?<=(from |import\()")\.[^"]+\.ts(?=")/g;

/** The entry points, which lie in no folder, get -1 and so stand above all. */
const layerOf = (path: string): number => LAYERS.indexOf(path.split(sep)[0] ?? "");

const sources = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((path) =>
  path.endsWith(".ts"),
);
for (const path of sources) {
  const imports = readFileSync(join("src", path), "utf8").match(IMPORT_OF_SOURCE) ?? [];
  for (const imported of imports.map((name) => join(dirname(path), name))) {
    if (layerOf(imported) >= layerOf(path)) continue;
    console.error(`src/${path} imports src/${imported}, which lies above it. Move what both need down.`);
    process.exitCode = 1;
  }
}
