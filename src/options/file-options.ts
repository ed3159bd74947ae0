import { ACTION_OPTIONS } from "./action-options.ts";
import type { Values } from "./option-types.ts";
import { DEBT_OPTIONS, OPTIONS } from "./options.ts";

export const SETTINGS_FILE = ".diff-checkstyle.yml";
/** Its JSON schema, at the top of our repository and package. */
export const SCHEMA_FILE = "diff-checkstyle.schema.json";

const { command, githubToken, ...REPORTING_OPTIONS } = ACTION_OPTIONS;

/** The keys of the settings file. The token and the command belong to a workflow's step. */
export const FILE_OPTIONS = { ...OPTIONS, ...DEBT_OPTIONS, ...REPORTING_OPTIONS };

export type AllSettings = Values<typeof FILE_OPTIONS>;

/** The options that one source sets: the flags, the inputs or the file. */
export type Given = Partial<AllSettings>;
