import { build } from "esbuild";

/** CommonJS dependencies call `require`, which an ES module lacks. */
const REQUIRE = `import { createRequire as createRequireForBundle } from "node:module";
const require = createRequireForBundle(import.meta.url);`;

/** Builds both entry points. Returns the folders of the npm packages that went into them. */
export async function bundleScripts(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: ["src/action.ts", "src/cli.ts"],
    outdir: "dist",
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
    banner: { js: REQUIRE },
    legalComments: "none",
    metafile: true,
  });
  const inputs = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  return [
    ...new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [])),
  ].sort();
}
