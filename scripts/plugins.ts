/** `npm run plugins -- FOLDER`: builds both plugins and this machine's runtime into a Maven repository there. */

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { plugins } from "./plugins/plugins.ts";
import { publish } from "./plugins/repository.ts";
import { runtime } from "./plugins/runtime.ts";

const { values, positionals } = parseArgs({
  options: { "runtime-only": { type: "boolean" } },
  allowPositionals: true,
});
if (positionals.length !== 1) {
  console.error("Usage: npm run plugins -- FOLDER [--runtime-only]");
  process.exit(2);
}
// npm starts a script in the package's folder, wherever the user stands.
const folder = resolve(process.env.INIT_CWD ?? ".", `${positionals[0]}`);
for (const artifact of [...(values["runtime-only"] ? [] : plugins()), runtime()])
  console.log(publish(artifact, folder));
