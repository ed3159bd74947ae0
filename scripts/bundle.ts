import { rmSync } from "node:fs";
import { bundleJars } from "./bundle/jars.ts";
import { bundleLicenses } from "./bundle/licenses.ts";
import { buildJar, OWN_JARS } from "./bundle/own-jars.ts";
import { bundleScripts } from "./bundle/scripts.ts";

rmSync("dist", { recursive: true, force: true });
const jars = bundleJars();
for (const jar of OWN_JARS) buildJar(jar);
const packages = await bundleScripts();
bundleLicenses(packages, jars);
