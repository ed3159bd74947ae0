/** The form of the files in cases/, one for each fixer. */

import { readdirSync } from "node:fs";

export interface Case {
  name: string;
  /** Whether docs/fix-examples.md shows it. */
  isInManual?: boolean;
  /** The modules that run on it, as `config` takes them. */
  modules: string[];
  /** Makes a file of a snippet. */
  wrap(snippet: string): string;
  /** The snippet before the change. Without one, the change adds the file. */
  base?: string;
  code: string;
  /** The snippet after `--fix`. Without one it must be left alone, and stay reported. */
  output?: string;
  /** Whether a violation is left in the output. */
  staysReported?: boolean;
}

export const asItIs = (text: string) => text;
export const asFile = (text: string) => `${text}\n`;
export const inClass = (text: string) => `class A {\n${text}\n}\n`;
export const inMethod = (text: string) =>
  inClass(`    void f() {\n${text.replace(/^(?=.)/gm, "        ")}\n    }`);
export const asJavadoc = (text: string) => `/**\n${text.replace(/^/gm, " * ").replace(/ $/gm, "")}\n */`;
export const inJavadoc = (text: string) => `${asJavadoc(text)}\nclass A { }\n`;
export const withImport = (text: string) => text.replace(/^(static )?[a-z][\w.*]+/gm, "import $&;");
export const asImports = (text: string) => `package p.q.r;\n\n${withImport(text)}\n\nclass A { }\n`;

/** A snippet of several lines starts below its opening backtick, two spaces further in than its closing one. */
function unindented(snippet: string | undefined): string | undefined {
  const { lines, margin } = /^\n(?<lines>.*)\n(?<margin> +)$/s.exec(snippet ?? "")?.groups ?? {};
  return lines?.replaceAll(new RegExp(`^${margin}  `, "gm"), "") ?? snippet;
}

/** `modules` run on each case that names none of its own. */
export function casesFor(modules: string[], cases: (Omit<Case, "modules"> & Partial<Case>)[]): Case[] {
  return cases.map((each) => ({
    modules,
    ...each,
    base: unindented(each.base),
    code: unindented(each.code),
    output: unindented(each.output),
  }));
}

/** By the name of their file. */
export async function allCases(): Promise<Map<string, Case[]>> {
  const names = readdirSync(new URL("cases", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));
  const load = async (name: string) => [name, (await import(`./cases/${name}.ts`)).default] as const;
  return new Map(await Promise.all(names.sort().map(load)));
}

export const checkOf = (module: string): string => /\w+/.exec(module)[0];
