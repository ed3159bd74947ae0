/** The folder layout that Maven and Gradle share: `shop/src/main/java/`. */

export interface SourceFolder {
  /** `shop/`, or nothing for the top module. */
  module: string;
  /** `main`, `test`, `it` and the like. */
  set: string;
  /** `java`, `resources` and the like. Empty for a file that lies directly in the set's folder. */
  kind: string;
  /** All three: `shop/src/main/java/`. */
  path: string;
}

const SOURCE_FOLDER = /(?<=^|[\\/])(?=(src[\\/]([^\\/]+)[\\/](?:([^\\/]+)[\\/])?))/g;

/** The source folders that hold a file, outermost first. There are several where a test has a project as its data. */
export function sourceFoldersOf(file: string): SourceFolder[] {
  return Array.from(file.matchAll(SOURCE_FOLDER), ({ 1: folders = "", 2: set = "", 3: kind = "", index }) => {
    const module = file.slice(0, index);
    return { module, set, kind, path: module + folders };
  });
}

/** The innermost one, of any kind or of the kind that is named. */
export const sourceFolderOf = (file: string, kind?: string): SourceFolder | undefined =>
  sourceFoldersOf(file).findLast((folder) => (kind ? folder.kind === kind : folder.kind !== ""));

export const isTestData = (file: string): boolean =>
  sourceFoldersOf(file).some(({ set }) => set === "test" || set === "it");

/** The folder of the outermost module whose sources hold a file. Nothing for the top module. */
export const moduleOf = (file: string): string | undefined => /^(.+?)\/src\//.exec(file)?.[1];
