/** What a run needs from the Action or the command line around it. */
export interface Host {
  /** The folder with the bundled jars. */
  bundle: string;
  env: NodeJS.ProcessEnv;
  fetch: typeof fetch;
  info(message: string): void;
  warn(message: string): void;
  progress(activity: string, done: number, total: number): void;
}
