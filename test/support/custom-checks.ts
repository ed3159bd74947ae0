import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { Folder } from "./repository.ts";
import { BUNDLED_JARS, JAVA } from "./stock.ts";

/** A folder with classes of the package `acme`, each from the source that follows its name. */
export function compiled(classes: Record<string, string>): Folder {
  const sources = Object.entries(classes).map(([name, rest]) => [
    `acme/${name}.java`,
    `package acme; import com.puppycrawl.tools.checkstyle.api.*; public class ${name} ${rest}`,
  ]);
  const folder = new Folder().write(Object.fromEntries(sources));
  const javac = join(dirname(realpathSync(JAVA)), "javac");
  execFileSync(javac, ["-J-XX:TieredStopAtLevel=1", "-cp", BUNDLED_JARS, ...sources.map(([path]) => path)], {
    cwd: folder.path,
  });
  return folder;
}
