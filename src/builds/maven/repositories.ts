/** Where a build gets its jars, as far as reading tells. */

import { resolve } from "node:path";
import { smallTextOf } from "../../config/config.ts";
import { uniqueBy } from "../../system/collections.ts";
import type { ArtifactSources } from "../../toolchain/maven-artifacts.ts";
import type { Model } from "./model.ts";
import { projectFolderOf } from "./pom.ts";
import { isInEffect } from "./profiles.ts";
import { all, textAt } from "./xml.ts";

const SETTINGS_FLAG = /(?:^|\s)(?:-g?s\s*|--(?:global-)?settings[\s=]+)(\S+)/g;

/** The settings files that `.mvn/maven.config` or some further flags name. */
export function namedSettingsFiles(top: string, root: string, flags = ""): string[] {
  const text = `${smallTextOf(resolve(projectFolderOf(top, root), ".mvn/maven.config"))} ${flags}`;
  return Array.from(text.matchAll(SETTINGS_FLAG), ([, path = ""]) => resolve(top, path));
}

export function artifactSourcesOf(model: Model): ArtifactSources {
  const repositories = model.parts
    .filter(isInEffect)
    .flatMap(({ xml }) => [
      ...all(xml, "pluginRepositories/pluginRepository"),
      ...all(xml, "repositories/repository"),
    ])
    .map((each) => ({ id: textAt(each, "id") ?? "", url: model.fill(textAt(each, "url") ?? "") }))
    .filter(({ id, url }) => id && url);
  return {
    repositories: uniqueBy(repositories, ({ id }) => id),
    settingsFile: namedSettingsFiles(model.top, model.pom.root)[0],
  };
}
