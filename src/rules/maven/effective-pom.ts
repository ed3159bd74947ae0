import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { unique } from "../../system/collections.ts";
import { namesIn } from "../../system/files.ts";
import { decodeXml } from "../../text/encoding.ts";
import type { BuildTools, Tool } from "../build-tools.ts";
import { Model } from "./model.ts";
import { isCheckstylePlugin, optionalProfilesOf } from "./plugin.ts";
import { type Pom, withParents } from "./pom.ts";
import { all, parseXml, textAt, type Xml } from "./xml.ts";

const MAVEN: Tool = {
  name: "Maven",
  program: "mvn",
  wrappers: ["mvnw", "mvnw.cmd"],
  seconds: 120,
  jvmFlags: "MAVEN_OPTS",
  failure: /^\[(?:FATAL|ERROR)\] (?!\[ERROR\]|Some problems|Error executing)(.+)/m,
};

/** Pinned, so that a project's own version of the plugin cannot change the answer's form. */
const GOAL = "org.apache.maven.plugins:maven-help-plugin:3.4.1:effective-pom";

/** What Maven makes of each of some modules. One question covers the whole build, and so later changes too. */
export async function effectivePoms(
  modules: Pom[],
  reactor: [top: Pom, ...Pom[]],
  tools: BuildTools,
): Promise<Map<Pom, Xml>> {
  const [top] = reactor;
  const found = new Map<Pom, Xml>();
  const ask = async (start: Pom, poms: Pom[]) => {
    const profiles = unique(
      poms.flatMap((pom) =>
        optionalProfilesOf(new Model(pom, top.folder)).flatMap(({ xml }) => textAt(xml, "id") ?? []),
      ),
    );
    const selection = [
      ...(start === top ? [] : ["--non-recursive", "--file", start.file]),
      ...(profiles.length > 0 ? [`-P${profiles.join(",")}`] : []),
    ];
    const involved = unique(poms.flatMap(withParents));
    const projects = await tools.ask({
      tool: MAVEN,
      folder: top.folder,
      inputs: [...involved.map(({ file }) => file), ...settingsOf(top)],
      variant: selection,
      argumentsFor: (scratch) => [
        ...["--batch-mode", "--quiet", "-Dstyle.color=never", ...selection],
        ...[GOAL, `-Doutput=${join(scratch, "effective.xml")}`],
      ],
      read: (scratch) => projectsIn(decodeXml(readFileSync(join(scratch, "effective.xml")))),
      holds: () => !involved.some(({ remoteParent }) => /SNAPSHOT|[[(]/.test(remoteParent ?? "")),
    });
    if (!projects) return false;
    for (const pom of poms) {
      const own = projects.length === 1 && pom === start ? projects[0] : projectOf(pom, top, projects);
      if (own) found.set(pom, own);
    }
    return true;
  };
  if (modules.some((pom) => reactor.includes(pom)) && !(await ask(top, reactor))) return found;
  // A module may be in no `<modules>`, or only in those of an inactive profile.
  for (const pom of modules) if (!found.has(pom)) await ask(pom, [pom]);
  return found;
}

function settingsOf({ folder }: Pom): string[] {
  const own = [".mvn", ".mvn/wrapper"].flatMap((path) =>
    namesIn(join(folder, path)).map((name) => join(folder, path, name)),
  );
  return [...own, join(homedir(), ".m2/settings.xml")];
}

function projectOf(pom: Pom, top: Pom, projects: Xml[]): Xml | undefined {
  const model = new Model(pom, top.folder);
  const has = (field: string) => (project: Xml) =>
    textAt(project, field) === model.fill(`\${project.${field}}`);
  const namesakes = projects.filter(has("artifactId"));
  return namesakes.length === 1 ? namesakes[0] : namesakes.find(has("groupId"));
}

/** Only what bears on Checkstyle is kept, since a large build's effective POM has tens of megabytes. */
function projectsIn(text: string): Xml[] {
  const projects = Array.from(
    text.matchAll(/^( {0,2})<project[\s>][\s\S]*?^\1<\/project>/gm),
    ([project]) => {
      const slim = project.replace(
        /^( +)<(dependencyManagement|profiles|developers|contributors)>[\s\S]*?^\1<\/\2>/gm,
        "",
      );
      const [xml] = all(parseXml(slim), "project");
      const pluginsAt = (path: string): Xml => ({
        plugin: all(xml, `${path}/plugins/plugin`).filter(isRelevant),
      });
      const fields = (parent: Xml | undefined, names: string[]) =>
        Object.fromEntries(names.map((name) => [name, all(parent, name)]));
      const build = {
        ...fields(all(xml, "build")[0], [
          "directory",
          "sourceDirectory",
          "testSourceDirectory",
          "resources",
          "testResources",
        ]),
        plugins: [pluginsAt("build")],
        pluginManagement: [{ plugins: [pluginsAt("build/pluginManagement")] }],
      };
      const reporting = { plugins: [pluginsAt("reporting")] };
      return {
        ...fields(xml, ["groupId", "artifactId", "version", "properties"]),
        build: [build],
        reporting: [reporting],
      };
    },
  );
  if (projects.length === 0) throw new Error("no project");
  return projects;
}

const isRelevant = (plugin: Xml): boolean =>
  isCheckstylePlugin(plugin) ||
  /^(build-helper|directory)-maven-plugin$/.test(textAt(plugin, "artifactId") ?? "");
