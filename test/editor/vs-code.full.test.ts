import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { config, fields } from "../support/java.ts";
import { LACKS_VS_CODE } from "../support/prerequisites.ts";
import { plugin, pom } from "../support/project.ts";
import { Repository } from "../support/repository.ts";
import { openVsCode } from "../support/vs-code.ts";

const PATH = "src/main/java/A.java";
const SETTINGS = {
  "editor.codeActionsOnSave": { "source.fixAll.diff-checkstyle": "explicit" },
  "diff-checkstyle.arguments": ["--build=ask", "--checkstyle-version=bundled"],
};

test.skipIf(LACKS_VS_CODE)("VS Code waits for trust, underlines what is new, and fixes it", async () => {
  const project = Repository.withChange(
    {
      ".gitignore": "asked\n",
      "pom.xml": pom(
        "shop",
        `<build>${plugin("<configuration><configLocation>rules.xml</configLocation></configuration>")}</build>`,
      ),
      mvnw: "#!/bin/sh\ntouch asked\nexit 1\n",
      "rules.xml": config("UpperEll"),
      [PATH]: fields("long old = 1l;"),
    },
    { [PATH]: fields("long old = 1l;", "long a = 2l;") },
  );
  chmodSync(join(project.path, "mvnw"), 0o755);
  const wasBuildStarted = () => existsSync(join(project.path, "asked"));
  await using code = await openVsCode(project, PATH, SETTINGS);
  const { page, status, goTo } = code;
  const { keyboard } = page;
  const patiently = <Value>(look: () => Value) => expect.poll(look, { timeout: 60_000 });
  const underlines = () => page.locator(".squiggly-error").count();

  await status("off").click();
  expect(wasBuildStarted()).toBe(false);
  await page.getByRole("button", { name: "Trust", exact: true }).click();
  await page.locator(".monaco-modal-editor-block").click({ position: { x: 2, y: 300 } });
  await status("1 new since main").waitFor();
  expect(wasBuildStarted()).toBe(true);
  await patiently(underlines).toBe(1);

  await goTo(4);
  await keyboard.type("long b = 3l;\n\nlong c = 4l;\n");
  await status("3 new since main").waitFor();
  await patiently(underlines).toBe(3);

  await goTo(6, 13);
  await keyboard.press("Control+.");
  await page.locator(".action-widget", { hasText: "Fix UpperEll" }).waitFor();
  await keyboard.press("Enter");
  await status("2 new since main").waitFor();

  await keyboard.press("Control+s");
  await status("0 new since main").waitFor();
  await patiently(() => project.read(PATH).match(/\d[lL]/g)).toEqual(["1l", "2L", "3L", "4L"]);
});
