/** Everything that a configuration still needs in order to load. Checkstyle itself reports only the first thing. */

import { join, posix } from "node:path";
import { smallTextOf, textOf } from "../../config/config.ts";
import {
  isImportControl,
  isSuppressions,
  type Placeholder,
  placeholdersIn,
} from "../../config/config-xml.ts";
import { groupBy, minBy } from "../../system/collections.ts";
import { portablePath } from "../../system/files.ts";
import { isTestData } from "../../system/source-layout.ts";
import type { RuleSet } from "../rule-set.ts";
import type { ProjectFolders } from "../selection.ts";
import { type CheckModule, unusableCheckModules } from "./check-modules.ts";

export interface MissingPieces {
  /** With the value that the repository suggests, if it does. */
  properties: { name: string; value?: string }[];
  modules: CheckModule[];
}

const HEADER_FILE = /header[^/]*\.(txt|regexp?)$|\.header$/i;

/** `files` are those of the repository, by their path from the root. */
export function missingPieces(rules: RuleSet, files: string[], place: ProjectFolders): MissingPieces {
  const paths = files.filter((path) => !isTestData(path));
  return {
    properties: missingProperties(rules, paths, place.root),
    modules: unusableCheckModules(rules, paths, place),
  };
}

function missingProperties(rules: RuleSet, paths: string[], root: string): MissingPieces["properties"] {
  // Properties in a jar or at an address cannot be seen from here.
  if (rules.propertiesLocation) return [];
  const config = rules.config.value;
  const unset = placeholdersIn(textOf(config)).filter(({ name }) => !Object.hasOwn(rules.properties, name));
  const configFolder = posix.dirname(portablePath(root, config.file ?? root));

  return [...groupBy(unset, ({ name }) => name)].map(([name, uses]) => {
    const used = uses.filter(({ property }) => property !== "cacheFile");
    // The cache is never used, so any value will do for it.
    if (used.length === 0) return { name, value: "unused" };
    const path = used.map((use) => likelyPath(use, paths, configFolder, root)).find(Boolean);
    if (!path) return { name };
    return { name, value: portablePath(rules.folder, join(root, path)) || "." };
  });
}

/** The file or folder that a placeholder most likely stands for. */
function likelyPath(
  placeholder: Placeholder,
  paths: string[],
  configFolder: string,
  root: string,
): string | undefined {
  const { name, property, value } = placeholder;
  const written = `\${${name}}`;
  if (value.startsWith(`${written}/`)) {
    const rest = value.slice(written.length);
    const files = paths.filter((path) => `/${path}`.endsWith(rest));
    const nearest = minBy(files, (path) => posix.relative(configFolder, path).split("/").length);
    return nearest && `./${nearest}`.slice(0, -rest.length);
  }
  if (value !== written) return undefined;
  if (property === "basedir") return ".";

  const candidates = paths.filter((path) => isOfWantedKind(placeholder, join(root, path)));
  const beside = candidates.filter((path) => posix.dirname(path) === configFolder);
  // Only a sole candidate is suggested, since a wrong one would load without an error.
  if (beside.length === 1) return beside[0];
  return candidates.length === 1 ? candidates[0] : undefined;
}

function isOfWantedKind({ module, property }: Placeholder, file: string): boolean {
  if (property === "headerFile") return HEADER_FILE.test(file);
  if (property !== "file" || !file.endsWith(".xml")) return false;
  if (module.includes("Suppression")) return isSuppressions(smallTextOf(file));
  return module.includes("ImportControl") && isImportControl(smallTextOf(file));
}
