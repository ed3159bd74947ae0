/** YAML reads an unquoted `8.40` as the number 8.4, and `10.0` as 10. */
const RELEASES_THAT_LOSE_A_ZERO = ["8.10", "8.20", "8.30", "8.40", "9.0", "10.0"];

export function adviceOnUnquoted(version: string): string | undefined {
  const meant = RELEASES_THAT_LOSE_A_ZERO.find((release) => `${Number(release)}` === version);
  if (!meant) return undefined;
  return `\`checkstyle-version\` arrived as ${version}. If you meant ${meant}, quote it: \`checkstyle-version: "${meant}"\`.`;
}
