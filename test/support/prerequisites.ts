/** The programs that some tests need, beyond Node, git and a JDK. */

import { findProgram } from "../../src/system/programs.ts";

const firstOnPath = (...names: string[]) => names.map((name) => findProgram(name, process.env)).find(Boolean);

/** Chromium or Chrome: the one that `CHROMIUM` names, else one on the PATH. */
export const BROWSER = process.env.CHROMIUM ?? firstOnPath("chromium", "chromium-browser", "google-chrome");

/** The path of git 2.25. */
export const { OLDEST_GIT } = process.env;

/** The paths of the other releases in which the build plugins must work, beside those on the PATH. */
export const { MAVEN_3_8, MAVEN_3_9, GRADLE_8 } = process.env;

/** The paths of the editors. Neovim must be 0.11 or later. */
export const { NEOVIM, CODE_SERVER } = process.env;

/** A test that needs a missing program is skipped, but never in CI. */
const lacks = (program: string | undefined): boolean => !process.env.CI && !program;

export const LACKS_MAVEN = lacks(firstOnPath("mvn"));
export const LACKS_GRADLE = lacks(firstOnPath("gradle"));
export const LACKS_BROWSER = lacks(BROWSER);
export const LACKS_ACTIONLINT = lacks(firstOnPath("actionlint"));
export const LACKS_PRE_COMMIT = lacks(firstOnPath("pre-commit"));
export const LACKS_OLDEST_GIT = lacks(OLDEST_GIT);
export const LACKS_OTHER_BUILD_TOOLS = lacks(MAVEN_3_8 && MAVEN_3_9 && GRADLE_8);
export const LACKS_JQ = lacks(firstOnPath("jq"));
export const LACKS_NEOVIM = lacks(NEOVIM);
export const LACKS_VS_CODE = lacks(CODE_SERVER && BROWSER);

/** One line for each missing program: which tests it costs, and how to get it. */
export function skippedTestsNotice(): string[] {
  return [
    LACKS_MAVEN &&
      "Skipped: asking Maven, other Checkstyle releases and real libraries. Install Maven: `apt-get install maven`.",
    LACKS_GRADLE && "Skipped: asking Gradle. Put Gradle 9 on the PATH; conda-forge has it as `gradle`.",
    LACKS_BROWSER &&
      "Skipped: the HTML pages. Install Chromium (`apt-get install chromium`), or name a browser in CHROMIUM.",
    LACKS_ACTIONLINT && "Skipped: checking the workflows. Put actionlint on the PATH; conda-forge has it.",
    LACKS_PRE_COMMIT && "Skipped: the hooks under pre-commit. Install it: `pipx install pre-commit`.",
    LACKS_OLDEST_GIT && "Skipped: the oldest git. Name git 2.25 in OLDEST_GIT; conda-forge has it.",
    LACKS_OTHER_BUILD_TOOLS &&
      "Skipped: the build plugins in other releases. Name them in MAVEN_3_8, MAVEN_3_9 and GRADLE_8; conda-forge has them.",
    LACKS_JQ && "Skipped: the hook for coding agents. Install jq: `apt-get install jq`.",
    (LACKS_NEOVIM || LACKS_VS_CODE) &&
      "Skipped: real editors. Name them in NEOVIM and CODE_SERVER; conda-forge has `nvim` and `code-server`.",
  ].filter(Boolean);
}
