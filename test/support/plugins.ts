/** The build plugins, as a team has them: in a repository of their own, on a machine that may have no Node. */

import assert from "node:assert/strict";
import { chmodSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { namesIn } from "../../src/system/files.ts";
import { launch, PROJECT } from "./process.ts";
import { Folder, temporaryFolder } from "./repository.ts";

/** Runs `npm run plugins`, and returns the address of the repository. */
export async function packPlugins(): Promise<string> {
  const folder = temporaryFolder();
  const { status, stdout, stderr } = await launch("npm", ["run", "plugins", "--", folder], { cwd: PROJECT });
  assert.equal(status, 0, stdout + stderr);
  return pathToFileURL(folder).href;
}

function linkAll(from: string, into: string, except: string[]): void {
  mkdirSync(into, { recursive: true });
  const taken = new Set([...except, ...namesIn(into)]);
  for (const name of namesIn(from)) if (!taken.has(name)) symlinkSync(join(from, name), join(into, name));
}

/** Maven's flags. Its local repository is the machine's, except that an earlier build of the plugin is not in it. */
export function mavenFlags(repository: string): string[] {
  const machine = join(homedir(), ".m2/repository");
  const local = temporaryFolder();
  linkAll(machine, local, ["org", ".cache"]);
  linkAll(join(machine, "org"), join(local, "org"), ["diffcheckstyle"]);
  const { path } = new Folder().write({
    "settings.xml": `<settings><activeProfiles><activeProfile>ours</activeProfile></activeProfiles>
      <profiles><profile><id>ours</id><pluginRepositories>
        <pluginRepository><id>ours</id><url>${repository}</url></pluginRepository>
      </pluginRepositories></profile></profiles></settings>`,
  });
  return ["--batch-mode", `-Dmaven.repo.local=${local}`, `--global-settings=${join(path, "settings.xml")}`];
}

/** Gradle's flags. Its daemon is in a registry of its own, so that `--stop` ends no other. */
export const gradleFlags = (): string[] => [
  `-Dorg.gradle.daemon.registry.base=${temporaryFolder()}`,
  "-Dorg.gradle.daemon.idletimeout=120000",
  "--console=plain",
];

/** A PATH on which `mvn` and `gradle` only leave a trace, and `node` is too old. */
export function pathWithoutNode(): { PATH: string; hasStartedBuild(): boolean } {
  const trace = join(temporaryFolder(), "started");
  const scripts = { mvn: `echo > ${trace}`, gradle: `echo > ${trace}`, node: "echo v18.20.0" };
  const folder = new Folder();
  for (const [name, line] of Object.entries(scripts))
    chmodSync(join(folder.write({ [name]: `#!/bin/sh\n${line}\n` }).path, name), 0o755);
  for (const each of `${process.env.PATH}`.split(delimiter)) linkAll(each, folder.path, []);
  return { PATH: folder.path, hasStartedBuild: () => existsSync(trace) };
}
