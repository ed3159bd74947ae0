/** A suppressions file that hides everything in the files that match. */
export const suppressing = (...files: string[]): string =>
  `<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "unused.dtd">
<suppressions>${files.map((file) => `<suppress checks="." files="${file}"/>`).join("")}</suppressions>
`;
