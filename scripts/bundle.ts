import { rmSync } from "node:fs";
import { bundleJars } from "./bundle/jars.ts";
import { bundleLicenses } from "./bundle/licenses.ts";
import { bundleMavenExtension } from "./bundle/maven-extension.ts";
import { bundleScripts } from "./bundle/scripts.ts";

rmSync("dist", { recursive: true, force: true });
const jars = bundleJars();
bundleMavenExtension();
const packages = await bundleScripts();
bundleLicenses(packages, jars);
