import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { namesIn } from "../../src/system/files.ts";
import { archivesMade } from "../../src/toolchain/startup-archive.ts";
import { check } from "../support/cli.ts";
import { compiled } from "../support/custom-checks.ts";
import { config, fields } from "../support/java.ts";
import { Repository, temporaryFolder } from "../support/repository.ts";

it("makes an archive after the first run, uses it, and gets over one that is damaged or cut", {
  retry: 2,
}, async () => {
  const classes = compiled({
    FlagsCheck: `extends AbstractFileSetCheck {
      protected void processFiltered(java.io.File file, FileText text) {
        Runnable report = () -> log(1, System.getProperty("java.vm.info").contains("sharing") + " " + java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments());
        report.run();
      } }`,
  });
  const repository = Repository.withChange(
    { "checkstyle.xml": config("/acme.FlagsCheck", "MagicNumber") },
    { "A.java": fields(11) },
  );
  const cache = temporaryFolder();
  const usesArchive = async () => {
    const { found, violations } = await check(repository, ["--classpath", classes.path], {
      env: { DIFF_CHECKSTYLE_CACHE: cache },
    });
    expect(found).toEqual(["A.java:1 Flags", "A.java:2 MagicNumber"]);
    await archivesMade(cache);
    return /^true .*SharedArchiveFile/.test(violations[0].message);
  };

  expect(await usesArchive()).toEqual(false);
  expect(namesIn(cache)).toEqual([expect.stringMatching(/\.jsa$/)]);
  expect(await usesArchive()).toEqual(true);
  const archive = join(cache, namesIn(cache)[0]);
  const whole = readFileSync(archive);
  for (const bytes of [Buffer.from(whole).fill(7, 1 << 20, 2 << 20), whole.subarray(0, 1 << 20)]) {
    writeFileSync(archive, bytes, { mode: 0o644 });
    expect(await usesArchive()).toEqual(false);
    expect(existsSync(archive)).toEqual(false);
  }
});
