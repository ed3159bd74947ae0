import { sourceFolderOf } from "../system/source-layout.ts";

/** What reading a build leaves open. */

export type SettlingOption =
  | "config"
  | "checkstyleVersion"
  | "suppressions"
  | "properties"
  | "propertiesFile"
  | "classpath"
  | "include"
  | "failOn";

/** Something that cannot be known without running the build. */
export interface Uncertainty {
  about: string;
  /** It takes all of these to settle it. With none, it matters only through `mayCover`. */
  options: SettlingOption[];
  /** Whether a file that seems to be left out may be checked after all. `include` settles that. */
  mayCover?(file: string): boolean;
  /** Such a file may lie in another project of the build. */
  reachesOtherProjects?: boolean;
  /** It is about code that could not be read at all, which may supply jars and properties too. */
  isUnreadCode?: boolean;
  /** That code is not the project's, and would not take back what the project's own files exclude. */
  isForeign?: boolean;
}

export type NoteUncertainty = (option: SettlingOption, about: string) => void;

/** A Java file among resources is a fixture. */
export const isJavaSource = (file: string): boolean =>
  file.endsWith(".java") && !sourceFolderOf(file, "resources");

/** A computed source may hold files of any kind, in any project. */
export const computedSource = (about: string): Uncertainty => ({
  about,
  options: ["include"],
  mayCover: () => true,
  reachesOtherProjects: true,
});

/** A statement or a profile that may do anything to Checkstyle. */
export function unreadCode(about: string): Uncertainty {
  return { about, options: ["config", "checkstyleVersion"], mayCover: isJavaSource, isUnreadCode: true };
}

/** A published parent POM or a plugin that may do anything to Checkstyle. */
export const foreignCode = (about: string): Uncertainty => ({ ...unreadCode(about), isForeign: true });

/** A list of uncertainties, and the function that adds to it. */
export function collectUncertainties(): [Uncertainty[], NoteUncertainty] {
  const uncertainties: Uncertainty[] = [];
  return [uncertainties, (option, about) => uncertainties.push({ about, options: [option] })];
}
