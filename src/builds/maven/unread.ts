/** What the files of a module leave open, whatever its executions are. */

import { portablePath } from "../../system/files.ts";
import { some } from "../../text/words.ts";
import { foreignCode, isJavaSource, type Uncertainty, unreadCode } from "../uncertainty.ts";
import type { Model } from "./model.ts";
import { type Pom, withParents } from "./pom.ts";
import { hasSourcesElement } from "./sources.ts";
import { all, textAt, type Xml } from "./xml.ts";

/** They run Checkstyle with rules that they bring along. */
export const WRAPPING_PLUGINS = ["qulice-maven-plugin", "sat-plugin"];
/** It mixes published pieces of POMs into a module. */
const TILES_PLUGIN = "tiles-maven-plugin";

/** The plugins that a POM declares, in whichever profile. */
function pluginsIn(xml: Xml): string[] {
  const plugins = [...all(xml, "build/plugins/plugin"), ...all(xml, "profiles/profile/build/plugins/plugin")];
  return plugins.flatMap((plugin) => textAt(plugin, "artifactId") ?? []);
}

export function wrappingPluginOf({ pom, effective }: Model): string | undefined {
  const models = [...withParents(pom), ...(effective ? [effective] : [])];
  return models.flatMap(({ xml }) => pluginsIn(xml)).find((plugin) => WRAPPING_PLUGINS.includes(plugin));
}

/** Call this last: a model only knows the uncertain profiles that earlier look-ups in it came across. */
export function uncertaintiesOf(model: Model, root: string, statesRelease = false): Uncertainty[] {
  const name = ({ file }: Pom) => portablePath(root, file);
  const unread: string[] = [];
  for (const pom of model.effective ? [] : withParents(model.pom)) {
    if (pom.problem) unread.push(`${name(pom)} cannot be read as XML (${pom.problem.replace(/\s+/g, " ")}).`);
    if (pom.steersMerging) unread.push(`${name(pom)} steers how Checkstyle's settings are inherited.`);
    if (pluginsIn(pom.xml).includes(TILES_PLUGIN))
      unread.push(`${name(pom)} takes in tiles, which may set Checkstyle up.`);
  }
  const profiles = some([...model.uncertainProfiles]);
  if (profiles)
    unread.push(`Checkstyle's set-up depends on whether Maven activates the profile ${profiles}.`);
  const uncertainties = unread.map(unreadCode);

  if (model.unseenParent) {
    const parent = foreignCode(
      `The parent POM ${model.unseenParent} is not in the repository, and may set Checkstyle up.`,
    );
    // No parent can override the release that a POM states.
    uncertainties.push(statesRelease ? { ...parent, options: ["config"] } : parent);
  }
  if (!model.effective && hasSourcesElement(model)) {
    const about = `${name(model.pom)} places its code with <sources>, which only Maven 4 can follow.`;
    uncertainties.push({ about, options: ["include"], mayCover: isJavaSource });
  }
  for (const property of model.invocation.unclearProperties) {
    const about = `The project's CI computes ${property}, or sets it in more than one way.`;
    uncertainties.push({ about, options: [/version/i.test(property) ? "checkstyleVersion" : "config"] });
  }
  return uncertainties;
}
