/** `npm run vsix -- [FILE]`: packs the VS Code extension, with the built command line as its server. */

import { readFileSync, writeFileSync } from "node:fs";
import { extname, resolve } from "node:path";
import { build } from "esbuild";
import { zipSync } from "fflate";
import { files, license, name, version } from "../package.json";
import manifest from "../src/fronts/editor/vscode/manifest.json";
import { unique } from "../src/system/collections.ts";
import { portablePath } from "../src/system/files.ts";
import { escapeXml } from "../src/text/xml.ts";
import { filesAt } from "./bundle/files.ts";
import { packageNotice } from "./bundle/licenses.ts";
import { ENTRY_TIME } from "./bundle/own-jars.ts";
import { packagesIn } from "./bundle/scripts.ts";

const README = `# ${name}

${manifest.description}. Old violations stay hidden, and the verdict is the one that your pull request will get.

It needs git and Java. It finds the rules in your Maven or Gradle build, and reads \`.diff-checkstyle.yml\`.
`;

/** https://learn.microsoft.com/visualstudio/extensibility/vsix-extension-schema-2-0-reference */
const VSIX_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${escapeXml(manifest.description)}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/></Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
`;

function contentTypes(paths: string[]): string {
  const types = unique(paths.map(extname)).map(
    (extension) => `<Default Extension="${extension}" ContentType="application/octet-stream"/>`,
  );
  return `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join("")}</Types>`;
}

const client = await build({
  entryPoints: ["src/fronts/editor/vscode/extension.ts"],
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
  write: false,
});
const server = files
  .flatMap(filesAt)
  .map((path) => [`extension/${portablePath(".", path)}`, readFileSync(path)]);
const entries: Record<string, string | Buffer> = {
  "extension.vsixmanifest": VSIX_MANIFEST,
  "extension/package.json": JSON.stringify({ name, version, license, ...manifest }, undefined, 2),
  "extension/README.md": README,
  "extension/LICENSE.txt": readFileSync("LICENSE"),
  "extension/extension.cjs": client.outputFiles[0].text,
  "extension/dist/package.json": JSON.stringify({ type: "module" }),
  "extension/dist/licenses/extension.txt": packagesIn([client]).map(packageNotice).join("\n"),
  ...Object.fromEntries(server),
};
entries["[Content_Types].xml"] = contentTypes(Object.keys(entries));

// npm starts a script in the package's folder, wherever the user stands.
const output = resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? `${name}.vsix`);
const bytes = Object.entries(entries).map(([path, content]) => [path, Buffer.from(content)]);
writeFileSync(output, zipSync(Object.fromEntries(bytes), { mtime: ENTRY_TIME }));
console.log(output);
