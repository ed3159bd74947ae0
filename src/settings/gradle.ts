import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse as parseToml } from "smol-toml";
import { CHECKSTYLE_ARTIFACT, isCoordinate } from "../checkstyle/maven-artifacts.ts";
import { isVersion } from "../checkstyle/versions.ts";
import { isFile, namesIn, portablePath } from "../system/files.ts";
import { decode } from "../text/encoding.ts";
import { truncate } from "../text/words.ts";
import { type Build, type Doubt, foldersUp, type ModuleRules, memoized } from "./build.ts";
import { configFile, readProperties } from "./config.ts";
import { antMatcher } from "./globs.ts";
import {
  appliesCheckstyle,
  assigned,
  checkstyleStatements,
  mapEntries,
  stringsIn,
  withoutComments,
} from "./gradle-script.ts";
import { type Catalog, evaluate, type Scope } from "./gradle-values.ts";

/** Where builds keep the scripts that their projects share. */
const SHARED_SCRIPTS = [
  "gradle",
  ...["buildSrc", "build-logic"].flatMap((folder) => [
    `${folder}/src/main/groovy`,
    `${folder}/src/main/kotlin`,
  ]),
];

interface Script {
  file: string;
  text: string;
}

const scriptIn = (folder: string, name: string): string | undefined =>
  [`${name}.gradle`, `${name}.gradle.kts`].map((file) => join(folder, file)).find(isFile);

/** The Gradle build around these files, if it uses Checkstyle. */
export function gradleBuild(files: string[], root: string): Build | undefined {
  const read = memoized(
    (file): Script => ({ file, text: withoutComments(decode(readFileSync(file)).replace(/\r\n?/g, "\n")) }),
  );
  const projectAt = memoized((projectDir) => {
    const above = foldersUp(projectDir, root);
    const rootDir = above.find((folder) => scriptIn(folder, "settings")) ?? projectDir;
    const shared = SHARED_SCRIPTS.map((folder) => join(rootDir, folder)).flatMap((folder) =>
      namesIn(folder)
        .filter((name) => /\.gradle(\.kts)?$/.test(name))
        .map((name) => join(folder, name)),
    );
    const own = foldersUp(projectDir, rootDir).flatMap((folder) => scriptIn(folder, "build") ?? []);
    const scripts = [...shared, ...own.toReversed()].map(read);
    return scripts.some(({ text }) => appliesCheckstyle(text))
      ? readProject(scripts, rootDir, projectDir, root)
      : undefined;
  });
  const projectAbove = memoized((folder) => {
    const projectDir = foldersUp(folder, root).find(
      (each) => scriptIn(each, "build") ?? scriptIn(each, "settings"),
    );
    return projectDir === undefined ? undefined : projectAt(projectDir);
  });
  const projectOf = (file: string) => projectAbove(dirname(file));
  if (!files.some(projectOf)) return undefined;
  return {
    rulesFor: (file) => projectOf(file)?.rules,
    checks: (file) => file.endsWith(".java") && !projectOf(file)?.excludes(portablePath(root, file)),
  };
}

/** Later scripts override earlier ones. */
function readProject(scripts: Script[], rootDir: string, projectDir: string, root: string) {
  const scope = scopeOf(scripts, rootDir, projectDir);
  const statements = scripts.flatMap(({ text }) => checkstyleStatements(text));
  const speaking = scripts.findLast(
    ({ text }) => checkstyleStatements(text).length > 0 || appliesCheckstyle(text),
  );
  const origin = portablePath(root, speaking?.file ?? projectDir);
  const doubts: Doubt[] = [];
  const doubt = (option: Doubt["option"], about: string) =>
    void doubts.push({ option, about: `${origin} ${about}.` });
  const resolved = (name: string, expression: string | undefined, option: Doubt["option"]) =>
    expression &&
    (evaluate(expression, scope) ?? doubt(option, `computes ${name}: ${truncate(expression, 80)}`));
  const setting = (name: string, option: Doubt["option"]) =>
    resolved(name, assigned(statements, name), option);

  const folder = setting("configDirectory", "config") ?? setting("configDir", "config");
  const configLoc = folder ? resolve(projectDir, folder) : join(rootDir, "config/checkstyle");
  const stated = setting("configFile", "config") ?? setting("config", "config");
  const file = stated ? resolve(projectDir, stated) : join(configLoc, "checkstyle.xml");
  const computed = doubts.length > 0;
  if (!computed && !isFile(file)) doubt("config", `uses ${portablePath(root, file)}, which does not exist`);
  const config = !computed && isFile(file) ? { value: configFile(file, root), origin } : undefined;

  const entries =
    mapEntries(statements, "configProperties") ?? doubt("properties", "computes configProperties") ?? [];
  const properties: Record<string, string> = config ? { config_loc: configLoc } : {};
  for (const [key, expression] of entries) {
    const value = resolved(key, expression, "properties");
    if (value !== undefined) properties[key] = value;
  }

  const dependencies = [
    ...scope.text.matchAll(
      /(?:^|[{;])\s*"?checkstyle"?\s*[( ]\s*((?:["']|libs\.|project\().*?)\)?\s*[{}]?$/gm,
    ),
  ]
    .flatMap(([, expression]) => resolved("a checkstyle dependency", expression, "classpath") ?? [])
    .filter(isCoordinate);
  const isCheckstyle = (coordinate: string) => coordinate.startsWith(`${CHECKSTYLE_ARTIFACT}:`);
  const version =
    dependencies.find(isCheckstyle)?.split(":")[2] ?? setting("toolVersion", "checkstyleVersion");
  if (version === undefined ? !assigned(statements, "toolVersion") : !isVersion(version)) {
    doubt(
      "checkstyleVersion",
      "names no release as toolVersion, and Gradle's default depends on its own version",
    );
  }

  const rules: ModuleRules = {
    origin,
    folder: rootDir,
    config,
    version: version && isVersion(version) ? { value: version, origin } : undefined,
    properties,
    classpath: dependencies.filter((coordinate) => !isCheckstyle(coordinate)),
    doubts,
  };
  const excluded = statements.filter((statement) => /^exclude\b[^{]*$/.test(statement)).flatMap(stringsIn);
  return { rules, excludes: antMatcher(excluded.map((pattern) => `**/src/*/java/${pattern}`)) };
}

function scopeOf(scripts: Script[], rootDir: string, projectDir: string): Scope {
  const propertyFiles = [rootDir, projectDir]
    .map((folder) => join(folder, "gradle.properties"))
    .filter(isFile);
  const catalog = (): Catalog => {
    try {
      return parseToml(decode(readFileSync(join(rootDir, "gradle/libs.versions.toml"))));
    } catch {
      // What refers to a missing or broken catalog is then named as unknown.
      return {};
    }
  };
  const text = scripts.map((script) => script.text).join("\n");
  return {
    rootDir,
    projectDir,
    text,
    properties: Object.assign({}, ...propertyFiles.map(readProperties)),
    catalog,
  };
}
