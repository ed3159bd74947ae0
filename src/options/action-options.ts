import {
  type Option,
  oneOf,
  orElse,
  someOf,
  text,
  trueOrFalse,
  type Values,
  wholeNumber,
} from "./option-types.ts";

export const ACTION_OPTIONS = {
  command: {
    type: orElse(oneOf(["check", "debt"]), "check"),
    description: "`check` reports on the change, `debt` on the old violations in the whole tree.",
    byDefault: "`check`",
  },
  githubToken: {
    type: text("TOKEN"),
    description: "The token for GitHub's API.",
    byDefault: "the workflow's",
  },
  reporters: {
    type: orElse(someOf(["review", "check", "summary", "annotations", "status"]), [
      "review",
      "check",
      "summary",
    ]),
    description: "Where results go: any of `review`, `check`, `summary`, `annotations`, `status`.",
    byDefault: "`review, check, summary`",
  },
  name: {
    type: orElse(text("NAME"), "Checkstyle"),
    description: "The check run's name. It keeps several uses on one pull request apart.",
    byDefault: "`Checkstyle`",
  },
  maxComments: {
    type: orElse(wholeNumber, 30),
    description: "The most review comments that are open at a time.",
    byDefault: "`30`",
  },
  suggestions: {
    type: orElse(trueOrFalse, true),
    description: "Whether to offer one-click fixes.",
    byDefault: "`true`",
  },
  commitFixes: {
    type: orElse(trueOrFalse, false),
    description: "Whether to commit the proven fixes to the pull request's branch. Needs `contents: write`.",
    byDefault: "`false`",
  },
  commitMessage: {
    type: text("TEXT"),
    description: "The message for `commit-fixes`. The trailer `Fixed-by: diff-checkstyle` is added.",
    byDefault: "the count and the checks",
  },
  cache: {
    type: orElse(trueOrFalse, true),
    description: "Whether to keep downloads, the build's answers and start-up archives in GitHub's cache.",
    byDefault: "`true`",
  },
} satisfies Record<string, Option>;

/** An action learns the workflow's token only from an input's default. This one shows whether `github-token` was set. */
export const WORKFLOW_TOKEN_INPUT = "workflow-token";

export const OUTPUTS = {
  violations: "The number of violations reported.",
  errors: "How many of them are errors.",
  warnings: "How many of them are warnings.",
  conclusion: "`success` or `failure`; `skipped` when the event has no commit to check.",
  "json-file": "The path of the JSON report.",
  "xml-file": "The path of the report in Checkstyle's XML format.",
  "sarif-file": "The path of the SARIF report.",
};

export const DEBT_OUTPUTS = { "html-file": "For `debt`: the path of the page with the treemap." };

export type ActionSettings = Values<typeof ACTION_OPTIONS>;
