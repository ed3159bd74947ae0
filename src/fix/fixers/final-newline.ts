import { type Fixer, insert } from "../fixer.ts";

export const finalNewline: Fixer = ({ source: { text, lineBreak } }) =>
  // In a properties file, a backslash before a line break continues the value.
  text === "" || /[\r\n\\]/.test(text.slice(-1)) ? undefined : [insert(text.length, lineBreak)];
