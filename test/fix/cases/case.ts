/** How to wrap a snippet, the snippet, and its fixed form. Without one it must be left alone. */
export type Case = [wrap: (text: string) => string, before: string, after?: string];

/** By the modules that run on them, as `config` takes them, joined by " & ". */
export type Cases = Record<string, Case[]>;

export const whole = (text: string) => text;
export const member = (text: string) => `class A {\n${text}\n}\n`;
export const code = (text: string) =>
  member(`    void f() {\n${text.replace(/^(?=.)/gm, "        ")}\n    }`);
export const javadoc = (text: string) =>
  `/**\n${text.replace(/^/gm, " * ").replace(/ $/gm, "")}\n */\nclass A { }\n`;
export const imports = (text: string) =>
  `package p.q.r;\n\n${text.replace(/^(static )?[a-z][\w.*]+/gm, "import $&;")}\n\nclass A { }\n`;
