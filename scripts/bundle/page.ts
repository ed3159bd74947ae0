import { readFileSync, writeFileSync } from "node:fs";
import { build, type Metafile } from "esbuild";

const SOURCE = "src/commands/debt/report/page";

/** Makes the debt's page one file, with its script and its styles inside. */
export async function bundlePage(): Promise<{ metafile: Metafile }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [`${SOURCE}/main.ts`, `${SOURCE}/page.css`],
    outdir: "dist",
    write: false,
    bundle: true,
    minify: true,
    target: "es2023",
    metafile: true,
    // The page is passed on without the licences in dist/.
    banner: {
      js: `/* Contains d3-hierarchy.\n\n${readFileSync("node_modules/d3-hierarchy/LICENSE", "utf8")}*/`,
    },
  });
  const output = (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension))?.text;
  const page = readFileSync(`${SOURCE}/page.html`, "utf8")
    .replace('<link rel="stylesheet" href="page.css">', () => `<style>${output(".css")}</style>`)
    .replace('<script src="main.ts"></script>', () => `<script>${output(".js")}</script>`);
  writeFileSync("dist/debt-page.html", page);
  return { metafile };
}

/** The replay's page is written whole at run time, and needs only its styles in one piece. */
export function bundleReplayStyles(): Promise<{ metafile: Metafile }> {
  return build({
    entryPoints: ["src/commands/replay/report/page.css"],
    outfile: "dist/replay-page.css",
    bundle: true,
    metafile: true,
  });
}
