/** What keeps one odd file from stalling a run. docs/limits.md lists these for users. */
export const MAX_FILE_BYTES = 20 * 1024 * 1024;
export const MAX_DIFF_BYTES = 400 * 1024 * 1024;
export const DEFAULT_SECONDS_PER_FILE = 120;

export const FILE_TOO_LARGE = `larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB; leave it out with \`exclude\``;

/** Proving a fix means checking its file again, so a large change has fixes proposed for its first files only. */
export const MAX_LINES_TO_PROVE = 5000;
