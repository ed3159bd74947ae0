import { copyFileSync, cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import { unique } from "../../src/system/collections.ts";
import { bundlePage, bundleReplayStyles } from "./page.ts";

/** CommonJS dependencies use `require` and `__dirname`, which an ES module lacks. */
const COMMON_JS = `import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);`;

/** The start of a path, up to the name of the innermost npm package. */
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** The tables of East Asian encodings are a third of what a run would parse, so they stay files that are read on demand. */
const ENCODING_TABLES: Plugin = {
  name: "encoding-tables",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/tables\/.*\.json$/ }, ({ path, resolveDir }) => {
      cpSync(join(resolveDir, path), join("dist/chunks", path));
      return { path, external: true };
    });
  },
};

const OPTIONS = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  banner: { js: COMMON_JS },
  define: { __dirname: "folderOfBundle" },
  // What is loaded with `import()` gets a file of its own, which most runs never read.
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  legalComments: "none",
  metafile: true,
  plugins: [ENCODING_TABLES],
} as const satisfies BuildOptions;

/**
 * Builds the entry points, and what the two HTML reports need. Returns the folders of the npm packages that went into
 * them.
 */
export async function bundleScripts(): Promise<string[]> {
  rmSync("dist/chunks", { recursive: true, force: true });
  const builds = await Promise.all([
    build({ ...OPTIONS, entryPoints: ["src/action.ts"] }),
    build({ ...OPTIONS, entryPoints: ["src/cli.ts", "src/daemon.ts", "src/plugin.ts"] }),
    bundlePage(),
    bundleReplayStyles(),
  ]);
  // The parser of `.editorconfig` files reads this from beside its script.
  copyFileSync("node_modules/@one-ini/wasm/one_ini_bg.wasm", "dist/chunks/one_ini_bg.wasm");
  return packagesIn(builds);
}

export function packagesIn(builds: { metafile: Metafile }[]): string[] {
  const outputs = builds.flatMap(({ metafile }) => Object.values(metafile.outputs));
  const inputs = outputs.flatMap(({ inputs }) => Object.keys(inputs));
  return unique(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? [])).sort();
}
