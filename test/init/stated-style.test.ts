import { expect, test } from "vitest";
import { readStatedStyles } from "../../src/commands/init/stated/style.ts";
import { type Files, Folder } from "../support/repository.ts";

function statedIn(files: Files, source = "src/A.java", warn = expect.unreachable) {
  const styles = readStatedStyles(
    new Folder().write(files).path,
    [...Object.keys(files), source],
    [source],
    warn,
  );
  const { formatter, ...stated } = styles.get(source);
  const fields = Object.entries(stated).flatMap(([key, each]) =>
    each ? [[key, `${each.value} in ${each.file}`]] : [],
  );
  return { ...Object.fromEntries(fields), ...(formatter && { formatter: formatter.name }) };
}

const eclipse = (settings: Record<string, string | number>) =>
  Object.entries(settings).map(([key, value]) => [`org.eclipse.jdt.core.formatter.${key}`, value]);

test("each file gets what the .editorconfig files above it say", () => {
  const files = {
    ".editorconfig":
      "root = true\r\n[*]\r\ninsert_final_newline = true\r\nindent_size = 2\r\n[*.{java,kt}]\r\nindent_size = 4\r\ntrim_trailing_whitespace = true\r\n",
    "legacy/.editorconfig": "[*]\nindent_size = 3\n",
  };
  expect(statedIn(files)).toEqual({
    step: "4 in .editorconfig",
    trimsLines: "true in .editorconfig",
    endsWithBreak: "true in .editorconfig",
  });
  expect(statedIn(files, "legacy/A.java")).toMatchObject({ step: "3 in legacy/.editorconfig" });
});

test("with tabs, the step is the width of a tab, and a limit may be off", () => {
  const files = { ".editorconfig": "[*]\nindent_style = tab\ntab_width = 8\nmax_line_length = off\n" };
  expect(statedIn(files)).toEqual({
    usesTabs: "true in .editorconfig",
    step: "8 in .editorconfig",
    lineLimit: "off in .editorconfig",
  });
});

test.each([
  ["latin1", ""],
  ["utf16le", "\uFEFF"],
] as const)("an .editorconfig in %s is read", (encoding, mark) => {
  const bytes = Buffer.from(`${mark}# Einrückung\n[*]\nindent_size = 3\n`, encoding);
  expect(statedIn({ ".editorconfig": bytes })).toEqual({ step: "3 in .editorconfig" });
});

test.each([
  ["build.gradle", "spotless { java { googleJavaFormat() } }", "google-java-format", 2],
  ["build.gradle.kts", "spotless { java { googleJavaFormat().aosp() } }", "google-java-format", 4],
  ["pom.xml", "<java><palantirJavaFormat/></java>", "palantir-java-format", 4],
])("the formatter in %s, %s, comes before .editorconfig", (path, text, formatter, step) => {
  expect(statedIn({ [path]: text, ".editorconfig": "[*]\nindent_size = 3\n" })).toMatchObject({
    formatter,
    step: `${step} in ${path}`,
  });
});

test("a formatter in a comment, or in another module, states nothing", () => {
  const files = {
    "pom.xml": "<!-- <googleJavaFormat/> -->",
    "other/pom.xml": "<googleJavaFormat/>",
    "other/B.java": "",
  };
  expect(statedIn(files)).toEqual({});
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
