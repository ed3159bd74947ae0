/** What a run needs from the Action or the command line around it. */
export interface Host {
  /** The folder with the bundled jars. */
  bundle: string;
  env: NodeJS.ProcessEnv;
  fetch: typeof fetch;
  info(message: string): void;
  warn(message: string): void;
  /** Says what was decided or run. Only `--verbose` and GitHub's debug logging show it. Never give it a secret. */
  debug(message: string): void;
  /** `unit` is what is counted, in the plural: files, unless it says otherwise. */
  progress(activity: string, done: number, total: number, unit?: string): void;
}
