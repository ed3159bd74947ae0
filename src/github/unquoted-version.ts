/** YAML reads an unquoted `8.40` as the number 8.4, and `10.0` as 10. */
export function adviceOnUnquoted(version: string): string | undefined {
  const meant = /^8\.[1-4]$/.test(version)
    ? `${version}0`
    : /^(9|10)$/.test(version)
      ? `${version}.0`
      : undefined;
  return (
    meant &&
    `\`checkstyle-version\` arrived as ${version}. If you meant ${meant}, quote it: \`checkstyle-version: "${meant}"\`.`
  );
}
