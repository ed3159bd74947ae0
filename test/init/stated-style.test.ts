import { expect, test } from "vitest";
import { readStatedStyle } from "../../src/commands/init/stated-style.ts";
import { Folder } from "../support/repository.ts";

function statedIn(files: Record<string, string>, sources = ["src/A.java"]) {
  const style = readStatedStyle(new Folder().write(files).path, Object.keys(files), sources);
  return Object.fromEntries(
    Object.entries(style).flatMap(([key, stated]) =>
      stated ? [[key, `${stated.value} in ${stated.file}`]] : [],
    ),
  );
}

const eclipse = (settings: Record<string, string | number>) =>
  Object.entries(settings).map(([key, value]) => [`org.eclipse.jdt.core.formatter.${key}`, value]);

test(".editorconfig is read as it applies to most Java files", () => {
  const files = {
    ".editorconfig":
      "root = true\r\n[*]\r\nindent_style = space\r\nindent_size = 2\r\n[*.{java,kt}]\r\nindent_size = 4\r\nmax_line_length = 110\r\n",
    "legacy/.editorconfig": "[*]\nindent_style = tab\n",
  };
  expect(statedIn(files, ["legacy/A.java", "src/B.java", "src/C.java"])).toEqual({
    usesTabs: "false in .editorconfig",
    step: "4 in .editorconfig",
    lineLimit: "110 in .editorconfig",
  });
});

test("with tabs, the step is the width of a tab, and a limit that is off is none", () => {
  const files = { ".editorconfig": "[*]\nindent_style = tab\ntab_width = 8\nmax_line_length = off\n" };
  expect(statedIn(files)).toEqual({ usesTabs: "true in .editorconfig", step: "8 in .editorconfig" });
});

test("Eclipse's project settings and its exported profiles are read", () => {
  const settings = eclipse({
    "tabulation.char": "space",
    "tabulation.size": 3,
    "indentation.size": 4,
    lineSplit: 130,
  });
  const preferences = settings.map((pair) => pair.join("=")).join("\n");
  const profile = `<profiles><profile>${settings.map(([id, value]) => `<setting id="${id}" value="${value}"/>`).join("")}</profile></profiles>`;
  for (const [path, text] of [
    [".settings/org.eclipse.jdt.core.prefs", preferences],
    ["etc/formatter.xml", profile],
  ])
    expect(statedIn({ [path]: text })).toEqual({
      usesTabs: `false in ${path}`,
      step: `3 in ${path}`,
      lineLimit: `130 in ${path}`,
    });
});

test("IntelliJ's code style is read for Java alone", () => {
  const path = ".idea/codeStyles/Project.xml";
  const language = (name, size) =>
    `<codeStyleSettings language="${name}"><indentOptions><option name="INDENT_SIZE" value="${size}"/></indentOptions></codeStyleSettings>`;
  const scheme = `<component><code_scheme><option name="RIGHT_MARGIN" value="140"/>${language("XML", 8)}${language("JAVA", 2)}</code_scheme></component>`;
  expect(statedIn({ [path]: scheme })).toEqual({ step: `2 in ${path}`, lineLimit: `140 in ${path}` });
});

test(".editorconfig comes first, field by field, and files that are broken or set no real limit state nothing", () => {
  const preferences = eclipse({ "tabulation.size": 8, lineSplit: 9999, "tabulation.char": "tab" });
  const files = {
    ".editorconfig": "[*]\nindent_size = 2\n",
    "style.xml": '<!DOCTYPE a [<!ENTITY b SYSTEM "c">]><a',
    ".settings/org.eclipse.jdt.core.prefs": preferences.map((pair) => pair.join("=")).join("\n"),
  };
  expect(statedIn(files)).toEqual({
    step: "2 in .editorconfig",
    usesTabs: "true in .settings/org.eclipse.jdt.core.prefs",
  });
});
