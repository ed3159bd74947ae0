import type { Answers } from "../builds/asking/build-tools.ts";
import type { Settings } from "../options/options.ts";
import type { SettingsFile } from "../options/settings.ts";
import type { ProjectFolders } from "./selection.ts";

/** A project, and how it is to be checked. */
export interface Project extends ProjectFolders {
  settings: Settings;
  settingsFile?: SettingsFile;
  /** Whether code may be taken from the checkout: its jars, and its build. */
  isTrusted: boolean;
  /** For files that the rules name, by their absolute paths: the files that Checkstyle reads in their place. */
  standIns?: Record<string, string>;
  answers?: Answers;
}
