/** Writes options as text that a user can paste. */

const PLAIN_IN_A_SHELL = /^[\w@%+=:,./-]+$/;
/** Without quotes, YAML reads 10.20 as the number 10.2, and some words as booleans. */
const PLAIN_IN_YAML = /^(?!(true|false|null|yes|no|on|off)$)[a-z][\w./=-]*$/i;
const FITS_A_BLOCK = /^\S\P{Cc}*$/u;

export const singleQuoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

export const shellWord = (text: string): string => (PLAIN_IN_A_SHELL.test(text) ? text : singleQuoted(text));

/** The lines of a step's `with:`, for the inputs that have a value. A list gets a line for each item. */
export function withLines(inputs: Record<string, string | string[] | undefined>): string[] {
  const lines = Object.entries(inputs).flatMap(([name, value]) => {
    if (!value?.length) return [];
    if (Array.isArray(value) && value.every((item) => FITS_A_BLOCK.test(item)))
      return [`  ${name}: |`, ...value.map((item) => `    ${item}`)];
    const text = [value].flat().join("\n");
    return [`  ${name}: ${PLAIN_IN_YAML.test(text) ? text : JSON.stringify(text)}`];
  });
  return lines.length > 0 ? ["with:", ...lines] : [];
}
