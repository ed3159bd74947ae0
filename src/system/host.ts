/** The Maven or Gradle in which a plugin runs us. No other is started, and only it fetches jars. */
export interface RunningBuild {
  tool: "Maven" | "Gradle";
  folder: string;
  /** Has it leave in a folder what a start of its tool would leave there. */
  describe(into: string): Promise<unknown>;
  /** The jars for some coordinates, and for what they need. */
  fetch(coordinates: string[]): Promise<string[]>;
  /** The jars of the Checkstyle releases that its description has named. */
  releases: Map<string, string[]>;
}

/** What a run needs from the Action or the command line around it. */
export interface Host {
  /** The folder with the bundled jars. */
  bundle: string;
  env: NodeJS.ProcessEnv;
  fetch: typeof fetch;
  build?: RunningBuild;
  info(message: string): void;
  warn(message: string): void;
  /** Says what was decided or run. Only `--verbose` and GitHub's debug logging show it. Never give it a secret. */
  debug(message: string): void;
  /** `unit` is what is counted, in the plural: files, unless it says otherwise. */
  progress(activity: string, done: number, total: number, unit?: string): void;
}
