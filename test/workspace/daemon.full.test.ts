/** Whatever changes between two runs, the daemon gives what a fresh process gives. */

import { appendFileSync, cpSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compiled } from "../support/custom-checks.ts";
import { daemonCache } from "../support/daemon.ts";
import { config, fields } from "../support/java.ts";
import { launch, PROJECT } from "../support/process.ts";
import { plugin, pom } from "../support/project.ts";
import { Folder, Repository } from "../support/repository.ts";
import { suppressing } from "../support/suppressions.ts";

const { env: cache, daemons } = daemonCache();
const SEED = 7;
const ROUNDS = 2;
const A = "src/main/java/A.java";

const rules = (check: string, id = "one") =>
  config(
    "/Header headerFile=header.txt",
    "/SuppressionFilter file=quiet.xml",
    `acme.SayingCheck id=${id}`,
    check,
  );
const naming = (file: string) =>
  pom(
    "top",
    `<build>${plugin(`<configuration><configLocation>${file}</configLocation></configuration>`)}</build>`,
  );
const classSaying = (message: string) =>
  compiled({
    SayingCheck: `extends AbstractCheck {
      public int[] getDefaultTokens() { return new int[] {TokenTypes.CLASS_DEF}; }
      public int[] getAcceptableTokens() { return getDefaultTokens(); }
      public int[] getRequiredTokens() { return getDefaultTokens(); }
      public void visitToken(DetailAST node) { log(node, "${message}"); } }`,
  }).bytes("acme/SayingCheck.class");

test("after each of a shuffled series of changes", async () => {
  const env: NodeJS.ProcessEnv = { ...cache };
  const product = new Folder();
  cpSync(join(PROJECT, "dist"), product.path, { recursive: true });
  product.write({ "package.json": '{ "type": "module" }' });
  const versions = [classSaying("one"), classSaying("two")];
  const classes = new Folder().write({ "acme/SayingCheck.class": versions[0] });
  const repository = Repository.withChange(
    {
      "pom.xml": naming("a.xml"),
      "a.xml": rules("MagicNumber"),
      "b.xml": rules("MemberName format=x"),
      "header.txt": "class A {\n",
      "quiet.xml": suppressing("X.java"),
      [A]: fields(11),
    },
    { [A]: fields(11, 12), "src/main/java/B.java": fields(13) },
  );

  /** The file keeps its time, and mostly its size, so only its content tells. */
  const rewrite = (folder: Folder, path: string, content: string | Buffer) => {
    const { atime, mtime } = statSync(join(folder.path, path));
    folder.write({ [path]: content });
    utimesSync(join(folder.path, path), atime, mtime);
  };
  const changes: Record<string, (isOn: boolean) => unknown> = {
    source: (isOn) => repository.write({ [A]: fields(11, isOn ? 14 : 15) }),
    "syntax error": (isOn) => repository.write({ "src/main/java/C.java": isOn ? "class C {" : "class C {}" }),
    rules: (isOn) => {
      rewrite(repository, "a.xml", rules("MagicNumber", isOn ? "two" : "one"));
      rewrite(repository, "b.xml", rules("MemberName format=x", isOn ? "two" : "one"));
    },
    suppressions: (isOn) => rewrite(repository, "quiet.xml", suppressing(isOn ? "A.java" : "X.java")),
    header: (isOn) => rewrite(repository, "header.txt", isOn ? "class B {\n" : "class A {\n"),
    "custom check": (isOn) => rewrite(classes, "acme/SayingCheck.class", versions[Number(isOn)]),
    build: (isOn) => repository.write({ "pom.xml": naming(isOn ? "b.xml" : "a.xml") }),
    base: (isOn) => {
      repository.git("branch", "--force", "main", isOn ? repository.commit() : "main~");
      repository.write({ "src/main/java/D.java": fields(16) });
    },
    "Java's options": (isOn) => Object.assign(env, { JAVA_TOOL_OPTIONS: isOn ? "-Dother=1" : undefined }),
    "our version": (isOn) => appendFileSync(join(product.path, "daemon.js"), `// ${isOn}\n`),
  };

  const run = async (...flags: string[]) => {
    const options = ["--build", "read", "--checkstyle-version", "bundled", "--classpath", classes.path];
    const args = [join(product.path, "cli.js"), ...options, "--format", "json", ...flags];
    return launch(process.execPath, args, { cwd: repository.path, env });
  };
  const names = Object.keys(changes);
  const orders = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
    seed: SEED,
    numRuns: ROUNDS,
  });
  const reports = new Set([(await run("--daemon")).stdout]);
  for (const [round, order] of orders.entries()) {
    for (const name of order) {
      changes[name](round % 2 === 0);
      const [fresh, resident] = await Promise.all([run(), run("--daemon")]);
      expect(resident, `after a change of the ${name}`).toEqual(fresh);
      expect(fresh.status, fresh.stderr).toBe(1);
      reports.add(fresh.stdout);
    }
  }
  expect(reports.size).toBeGreaterThan(names.length);
  expect(daemons()).toHaveLength(1 + ROUNDS);
});
