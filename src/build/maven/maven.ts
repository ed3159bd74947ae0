import { basename, dirname, join, relative } from "node:path";
import { isFile, portablePath } from "../../system/files.ts";
import { type Build, foldersUp, type ModuleRules, memoized, type Unknown } from "../build.ts";
import { MavenPlugin } from "./plugin.ts";
import { type Pom, pomReader, reactorOf, withParents } from "./pom.ts";
import { remoteParentOf, rulesOf, unreadableParent } from "./rules.ts";
import { mavenSources } from "./sources.ts";

interface Execution {
  rules: ModuleRules;
  checks(file: string): boolean;
}

const isOff = (plugin: MavenPlugin | undefined): boolean =>
  plugin !== undefined && (plugin.isUnbound || plugin.parameter("skip") === "true");

/** The Maven build around these files, if it uses Checkstyle. Unknowns about one that may do so go to `unknowns`. */
export function mavenBuild(files: string[], root: string, unknowns: Unknown[]): Build | undefined {
  const read = pomReader(root);
  const pomsIn = memoized((folder) =>
    foldersUp(folder, root)
      .map((each) => join(each, "pom.xml"))
      .filter(isFile),
  );
  const pomsAbove = (file: string) => pomsIn(dirname(file));
  const topOf = (pom: Pom) => read(pomsAbove(pom.file).at(-1) ?? pom.file);
  const pluginOf = (pom: Pom) => MavenPlugin.of(pom, topOf(pom).folder);

  const poms = [...new Set(files.flatMap((file) => pomsAbove(file)[0] ?? []))].map(read);
  for (const { file, problem } of new Set(poms.flatMap(withParents))) {
    if (problem)
      unknowns.push({ option: "config", about: `${portablePath(root, file)} cannot be read: ${problem}` });
  }
  const remote = poms.map((pom) => !pluginOf(pom) && remoteParentOf(pom)).find(Boolean);
  if (remote) unknowns.push({ option: "config", about: unreadableParent(remote, "a Checkstyle set-up") });
  const reactors = () => [...new Set(poms.map(topOf))].flatMap((top) => reactorOf(top, read));
  if (!poms.some(pluginOf) && !reactors().some(pluginOf)) return undefined;

  const executionsAt = memoized((file): Execution[] => {
    const pom = read(file);
    return (pluginOf(pom)?.perExecution ?? []).map((plugin) => {
      const rules = rulesOf(plugin, root, () => reactorOf(topOf(pom), read));
      // A build that skips Checkstyle everywhere leaves it to whoever asks, and we were asked.
      if (isOff(plugin) && !isOff(pluginOf(topOf(pom)))) return { rules, checks: () => false };
      const noteUnknown = (option: Unknown["option"], about: string) =>
        rules.unknowns.push({ option, about: `${rules.origin} ${about}` });
      return { rules, checks: mavenSources(plugin, noteUnknown) };
    });
  });
  const missingModules = files.filter((file) => basename(file) === "pom.xml" && !isFile(file)).map(dirname);
  const executionFor = (file: string) => {
    const [nearest = file] = pomsAbove(file);
    const place = asInKnownModule(file, dirname(nearest), missingModules);
    // A module above may scan this one's sources.
    return pomsAbove(file)
      .flatMap(executionsAt)
      .find(({ checks }) => checks(place));
  };
  return {
    rulesFor: (file) => (executionFor(file) ?? pomsAbove(file).slice(0, 1).flatMap(executionsAt)[0])?.rules,
    // Code outside every module belongs to no build that could exempt it.
    checks: (file) =>
      pomsAbove(file).length > 0 ? executionFor(file) !== undefined : file.endsWith(".java"),
  };
}

/** A trusted checkout lacks the modules that the change adds. They are taken to be laid out like the one around them. */
function asInKnownModule(file: string, known: string, missing: string[]): string {
  const module = foldersUp(dirname(file), known).find((folder) => missing.includes(folder));
  return module ? join(known, relative(module, file)) : file;
}
