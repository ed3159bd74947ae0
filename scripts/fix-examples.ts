/** Makes docs/fix-examples.md from the fixers' test cases, so that it shows only what the product does. */

import { REMEDIES } from "../src/fix/registry.ts";
import { fenced } from "../src/report/markdown.ts";
import {
  allCases,
  asImports,
  asItIs,
  asJavadoc,
  type Case,
  checkOf,
  inJavadoc,
  withImport,
} from "../test/fix/case.ts";

export const FIX_EXAMPLES_PAGE = "docs/fix-examples.md";

const OPENING = `# Examples of fixes

<!-- Made from test/fix/cases by \`npm run generate\`. -->

Each example is a test case, run with real Checkstyle. \`→\` stands for a tab, \`·\` for a space at the end of a line, and
\`⏎\` for a line break. [Fixes](fixes.md) says how a fix is proven, and when there is none.`;

const TRAILING_SPACES = / +(?=\t*$)/gm;

/** A snippet with as much of its file as it needs to be understood, and its white space made visible. */
function shown(snippet: string, { wrap }: Case): string {
  if (wrap === inJavadoc) return asJavadoc(snippet);
  if (wrap === asImports) return withImport(snippet);
  if (wrap === asItIs) return snippet.replaceAll("\r\n", "⏎\n").trimEnd();
  return snippet.replace(TRAILING_SPACES, ({ length }) => "·".repeat(length)).replaceAll("\t", "→");
}

function example(each: Case, title: string): string {
  const { name, modules, code, output = code } = each;
  const [, ...settings] = modules[0].split(" ");
  const check = checkOf(modules[0]);
  const details = [check !== title && check, settings.length > 0 && `with \`${settings.join(" ")}\``].filter(
    Boolean,
  );
  const rules = details.length > 0 ? ` (${details.join(", ")})` : "";
  const pair = `// Before\n${shown(code, each)}\n// After\n${shown(output, each)}\n`;
  return `${name[0].toUpperCase()}${name.slice(1)}${rules}:\n\n${fenced("java", pair)}`;
}

function section(cases: Case[]): { title: string; text: string } {
  const title = checkOf(cases[0].modules[0]);
  const { fixer } = REMEDIES[title];
  const others = Object.keys(REMEDIES).filter((check) => check !== title && REMEDIES[check].fixer === fixer);
  const also = others.length > 0 ? [`Also for ${others.join(", ")}.`] : [];
  const examples = cases.filter(({ isInManual }) => isInManual).map((each) => example(each, title));
  return { title, text: [`## ${title}`, ...also, ...examples].join("\n\n") };
}

export async function fixExamples(): Promise<string> {
  const sections = [...(await allCases()).values()]
    .map(section)
    .sort((a, b) => a.title.localeCompare(b.title, "en"));
  return `${[OPENING, ...sections.map(({ text }) => text)].join("\n\n")}\n`;
}
