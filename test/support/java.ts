/** A configuration from modules such as `MagicNumber` or `LineLength max=40`. Those outside TreeWalker start with `/`. */
export function config(...modules: string[]): string {
  const element = (module: string) => {
    if (/^[<&]/.test(module)) return module;
    const [name, ...properties] = module.split(" ");
    const tags = properties.map((property) =>
      property.replace(/^(\w+)=(.*)$/, '<property name="$1" value="$2"/>'),
    );
    return `<module name="${name}">${tags.join("")}</module>`;
  };
  const outside = modules
    .filter((module) => module.startsWith("/"))
    .map((module) => element(module.slice(1)));
  const inside = modules.filter((module) => !module.startsWith("/")).map(element);
  return `<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
${outside.join("\n")}
<module name="TreeWalker">
${inside.join("\n")}
</module>
</module>
`;
}

export const lines = (...texts: string[]): string => texts.map((text) => `${text}\n`).join("");

/** Both sides of a file from lines that start with `-`, `+` or a space, as in a patch. */
export function sides(...patch: string[]): { base: string; head: string } {
  const without = (sign: string) =>
    lines(...patch.filter((line) => line[0] !== sign).map((line) => line.slice(1)));
  return { base: without("+"), head: without("-") };
}

/** A class with a field on each line from the second on. */
export const fields = (...values: (string | number)[]): string =>
  lines(
    "class A {",
    ...values.map((value, i) => (typeof value === "number" ? `  int f${i} = ${value};` : `  ${value}`)),
    "}",
  );

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);
