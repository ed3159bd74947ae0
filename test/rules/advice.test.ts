import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { missingPieces } from "../../src/rules/advice/missing-pieces.ts";
import { linesToPaste } from "../../src/rules/advice/suggestion.ts";
import { cli } from "../support/cli.ts";
import { compiled } from "../support/custom-checks.ts";
import { config, fields } from "../support/java.ts";
import { dependencies, plugin, pom, projectIn } from "../support/project.ts";
import { Folder, Repository } from "../support/repository.ts";

const MAIN = "src/main/java/A.java";
const QUIET =
  '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "unused.dtd"><suppressions/>';
const ANT = { "build.xml": "<project><checkstyle/></project>" };

const pasted = (stderr: string) => /^ {2}diff-checkstyle (.*)$/m.exec(stderr)[1].split(" ");

it("writes a suggestion for a workflow and for a shell", () => {
  const suggestion = {
    config: "it's.xml",
    checkstyleVersion: "10.20",
    properties: { a: "b c" },
    classpath: ["lib"],
  };
  expect(linesToPaste(suggestion, false)).toEqual([
    "  diff-checkstyle --config 'it'\\''s.xml' --checkstyle-version 10.20 --property 'a=b c' --classpath lib",
  ]);
  expect(linesToPaste(suggestion, true)).toEqual([
    "  with:",
    '    config: "it\'s.xml"',
    '    checkstyle-version: "10.20"',
    "    properties: |",
    "      a=b c",
    "    classpath: |",
    "      lib",
  ]);
});

describe("a stop", () => {
  it("passes over rules that do not load, and is cured by pasting its line", async () => {
    const files = {
      ...ANT,
      "a/broken.xml": config("LineLength max=wide").replace("</module>", ""),
      "style/rules.xml": config(
        "/SuppressionFilter file=${quiet}",
        "/Header headerFile=${folder}/header.txt",
        "MagicNumber",
      ),
      "style/quiet.xml": QUIET,
      "style/header.txt": "class A {\n",
    };
    const repository = Repository.withChange(files, { [MAIN]: fields(11) });
    const { status, stderr } = await cli(repository);
    expect(status).toBe(2);
    expect(stderr).toContain("They load with these options:");
    expect(pasted(stderr).join(" ")).toBe(
      "--config style/rules.xml --property quiet=style/quiet.xml --property folder=style",
    );
    expect(await cli(repository, pasted(stderr))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("MagicNumber"),
    });
  });

  it("names all the properties that only the user can know", async () => {
    const rules = config("/LineLength max=${width}", "MethodLength max=${length}", "<!-- ${comment} -->");
    const { stderr } = await cli(Repository.withChange({ "checkstyle.xml": rules }, { [MAIN]: fields() }));
    expect(stderr).toContain("Only you can give the value of width, length.");
    expect(stderr).toContain("--property width=VALUE --property length=VALUE");
  });

  it("names the module of a custom check, and how to compile it", async () => {
    const check =
      'extends AbstractFileSetCheck { protected void processFiltered(java.io.File f, FileText t) { log(1, "Own"); } }';
    const classes = compiled({ OwnCheck: check });
    const jars = dependencies("shop:checks:1");
    const build = plugin(`<configuration><configLocation>rules.xml</configLocation></configuration>${jars}`);
    const files = {
      "pom.xml": pom("top", `<modules><module>checks</module></modules><build>${build}</build>`),
      "checks/pom.xml": pom("checks"),
      "checks/src/main/java/acme/OwnCheck.java": classes.read("acme/OwnCheck.java"),
      "rules.xml": config("/acme.OwnCheck"),
    };
    const repository = Repository.withChange(files, { [MAIN]: fields() });
    const flags = ["--checkstyle-version", "bundled"];
    const { status, stderr } = await cli(repository, flags);
    expect(status).toBe(2);
    expect(stderr).toContain(
      "The module checks holds custom checks, and is not compiled. First run:\n" +
        "  mvn --projects checks --also-make -Dcheckstyle.skip compile",
    );
    cpSync(classes.path, join(repository.path, "checks/target/classes"), { recursive: true });
    expect((await cli(repository, [...flags, "--exclude", "checks"])).stdout).toContain("Own");
  });
});

it("never takes or advises the rules of buildSrc", async () => {
  const files = {
    "build.gradle": "plugins { id 'org.example.house' }",
    "buildSrc/build.gradle": "plugins { id 'checkstyle' }",
    "buildSrc/config/checkstyle/checkstyle.xml": config(),
  };
  const { message } = await projectIn(files, [MAIN]).catch((error) => error);
  expect(message).toContain("holds no Checkstyle configuration for these files");
  expect(message).not.toContain("buildSrc");
});

it("stops for a plugin that runs Checkstyle with rules of its own", async () => {
  const qulice =
    "<build><plugins><plugin><artifactId>qulice-maven-plugin</artifactId></plugin></plugins></build>";
  await expect(projectIn({ "pom.xml": pom("a", qulice), "old/rules.xml": config() }, [MAIN])).rejects.toThrow(
    "pom.xml runs Checkstyle inside qulice-maven-plugin",
  );
});

it("suggests the properties and the class path that the repository has for some rules", async () => {
  const files = {
    "style/rules.xml": config(
      '/<property name="cacheFile" value="${cache}"/>',
      '/<property name="basedir" value="${top}"/>',
      "/Header headerFile=${header}",
      "ImportControl file=${imports}",
      "acme.Own",
    ),
    "style/header.txt": "",
    "style/imports.xml": '<import-control pkg="acme"/>',
    "checks/src/main/java/acme/OwnCheck.java": "import com.puppycrawl.tools.checkstyle.api.AbstractCheck;",
  };
  const folder = new Folder().write(files);
  const rules = { ...(await projectIn(folder, [MAIN])), folder: folder.path };
  rules.config.value.file = join(folder.path, "style/rules.xml");
  const place = { root: folder.path, workingDirectory: folder.path };
  expect(missingPieces(rules, Object.keys(files), place)).toEqual({
    properties: [
      { name: "cache", value: "unused" },
      { name: "top", value: "." },
      { name: "header", value: "style/header.txt" },
      { name: "imports", value: "style/imports.xml" },
    ],
    modules: [
      {
        folder: "checks",
        compileCommand: "gradle --project-dir checks classes",
        classpath: ["checks/build/classes/java/main"],
      },
    ],
  });
});
