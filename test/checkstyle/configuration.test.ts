import { once } from "node:events";
import { createServer } from "node:http";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { cli } from "../support/cli.ts";
import { compiled } from "../support/custom-checks.ts";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, fields, lines } from "../support/java.ts";
import { type Files, Repository } from "../support/repository.ts";

const check = checkInOneJvm();

const adding = (source: string, files: Files) => Repository.withChange(files, { "A.java": source });
const suppressions = (kind: string, rule: string) =>
  `<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD ${kind} Configuration 1.2//EN" "unused.dtd"><suppressions>${rule}</suppressions>`;

it("loads a custom check, a custom filter and the configuration from a jar", async () => {
  const sources = compiled({
    NoFieldsCheck: `extends AbstractCheck {
        public int[] getDefaultTokens() { return new int[] {TokenTypes.VARIABLE_DEF}; }
        public int[] getAcceptableTokens() { return getDefaultTokens(); }
        public int[] getRequiredTokens() { return getDefaultTokens(); }
        public void visitToken(DetailAST node) { System.out.println("noise"); log(node, "No fields."); }
      }`,
    OddLines: `extends com.puppycrawl.tools.checkstyle.AbstractAutomaticBean implements Filter {
        protected void finishLocalSetup() { }
        public boolean accept(AuditEvent event) { return event.getLine() % 2 == 1; }
      }`,
  });
  const names = ["acme/NoFieldsCheck", "acme/OddLines"];
  const classes = Object.fromEntries(names.map((name) => [`${name}.class`, sources.bytes(`${name}.class`)]));
  const jar = zipSync({
    ...classes,
    "acme/rules.xml": Buffer.from(config("/acme.OddLines", "acme.NoFieldsCheck")),
  });

  const repository = adding(fields(1, 2, 3), { "lib/acme-1.0.jar": Buffer.from(jar) });
  const { found } = await check(repository, ["--classpath", "lib/*.jar", "--config", "acme/rules.xml"]);
  expect(found).toEqual(["A.java:3 NoFields"]);
});

it("runs MatchXpath, SuppressionXpathFilter and SeverityMatchFilter", async () => {
  const repository = adding(fields("int kept;", "int quiet;", 11), {
    "checkstyle.xml": config(
      "/SeverityMatchFilter severity=info acceptOnMatch=false",
      ...[
        "MatchXpath query=//VARIABLE_DEF[not(ASSIGN)]",
        "MagicNumber severity=info",
        "SuppressionXpathFilter file=${config_loc}/xpath.xml",
      ],
    ),
    "xpath.xml": suppressions(
      "SuppressionXpathFilter Experimental",
      `<suppress-xpath files="A.java" checks="." query="//VARIABLE_DEF[IDENT[@text='quiet']]"/>`,
    ),
  });
  expect((await check(repository)).found).toEqual(["A.java:2 MatchXpath"]);
});

it("takes entities, a URL, properties and further suppressions", async () => {
  const rules = config("&more;").replace('.dtd">', '.dtd" [<!ENTITY more SYSTEM "more.xml">]>');
  const served = {
    "/rules.xml": rules,
    "/more.xml": '<module name="MagicNumber"><property name="ignoreNumbers" value="${fine}"/></module>',
  };
  const server = createServer(({ url }, response) => response.end(served[url]));
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const repository = adding(fields(11, 12, 13, 14), {
    ...{ "etc/rules.xml": rules, "etc/more.xml": served["/more.xml"] },
    "quiet.xml": suppressions("SuppressionFilter", '<suppress checks="." lines="5"/>'),
  });
  for (const location of ["etc/rules.xml", `http://127.0.0.1:${server.address().port}/rules.xml`]) {
    const { found } = await check(repository, [
      "--config",
      location,
      "--property",
      "fine=11,12",
      "--suppressions",
      "quiet.xml",
    ]);
    expect(found).toEqual(["A.java:4 MagicNumber"]);
  }
});

it("checks every time, whatever cache or tolerance the configuration asks for", async () => {
  const rules = config(
    '/<property name="cacheFile" value="cache"/>',
    '<property name="skipFileOnJavaParseException" value="true"/>',
    "MagicNumber",
  );
  const repository = adding("class {", { "checkstyle.xml": rules });
  expect((await cli(repository)).stdout).toContain("1 file unchecked");
  expect(repository.git("status", "--porcelain")).toBe("");
});

it("lets Google's plain-text filter excuse a long line in a text block", async () => {
  const long = `    ${"x".repeat(100)}`;
  const { found } = await check(
    adding(lines("class A {", "  String a =", '      """', long, '      """;', `  //${long}`, "}"), {}),
  );
  expect(found.filter((each) => each.endsWith("LineLength"))).toEqual(["A.java:6 LineLength"]);
});

it.each([
  [config("MagicNumbr"), /no module "MagicNumbr"/],
  [config("/LineLength max=wide"), /LineLength.*property max/],
  [config("/LineLength max=${width}"), /\$\{width\} has no value/],
  [config("/SuppressionFilter file=lost.xml"), /cannot find lost\.xml/],
  [config("<module>"), /at line \d+/],
])("a bad configuration gives its root cause first, and then a cure, %#", async (rules, cause) => {
  const { status, stderr } = await cli(adding(fields(), { "checkstyle.xml": rules }));
  const [complaint, cure] = stderr.slice(stderr.indexOf("error: ")).split("\n");
  expect(status).toBe(2);
  expect(complaint).toMatch(cause);
  expect(cure).toMatch(/\w/);
  expect(stderr).not.toMatch(/Exception|^\s+at /m);
});
