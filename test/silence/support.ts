import { config } from "../support/java.ts";

export const RULES = config(
  "UpperEll",
  "MagicNumber",
  "SuppressWarningsHolder",
  "SuppressionCommentFilter",
  String.raw`SuppressionCommentFilter offCommentFormat=lint-off\s([\w|]+) onCommentFormat=lint-on\s([\w|]+) checkFormat=$1`,
  String.raw`SuppressWithNearbyCommentFilter commentFormat=allow\s(\w+) checkFormat=$1 influenceFormat=1`,
  "/SuppressWarningsFilter",
  "/SuppressionFilter file=quiet.xml optional=true",
  "SuppressionXpathFilter file=quiet-xpath.xml optional=true",
);

export const entries = (...attributes: string[]): string =>
  `<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "unused.dtd">
<suppressions>
${attributes.map((each) => `  <suppress ${each}/>\n`).join("")}</suppressions>
`;

export const withEll = (name: string): string => `class ${name} {\n  long a = 1l;\n}\n`;

/** A result's suppressions as "place text: silenced lines / old lines", and its notices. */
export function told({ result }): string[] {
  const places = (findings, own) =>
    findings.map(({ file, line }) => (file.path === own ? line : `${file.path}:${line}`)).join(" ");
  return [
    ...result.suppressions.map(({ path, line, text, isWidened, silenced, old }) =>
      `${path}:${line} ${isWidened ? "wider " : ""}${text}: ${places(silenced, path)} / ${places(old, path)}`.trim(),
    ),
    ...result.notices.map(({ path, line, message }) => `${path}:${line} ${message}`),
  ];
}
