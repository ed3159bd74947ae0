export interface WorkflowNames {
  /** Also the name of the file. */
  job: string;
  /** Of the workflow and its check run. */
  title: string;
}

export const USUAL_NAMES: WorkflowNames = { job: "checkstyle", title: "Checkstyle" };

/**
 * The GitHub workflow that `init` writes and the README shows.
 *
 * It has no `concurrency` and skips no job: a cancelled run would fail the required check, and a skipped job would pass it.
 */
export function workflowFor(defaultBranch: string, { job, title } = USUAL_NAMES): string {
  return `name: ${title}
on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  merge_group:
  push: # fills the cache that new pull requests start from
    branches: [${branchFilter(defaultBranch)}]
permissions:
  contents: read
  pull-requests: write
  checks: write
jobs:
  ${job}:
    # A push reports under another name, so that it never replaces a pull request's result.
    name: \${{ github.event_name == 'push' && '${job} (push)' || '${job}' }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: org/diff-checkstyle@v1
`;
}

/** Git allows these in a branch's name, and GitHub's filters read them as a pattern. */
const PATTERN_SIGNS = /^!|\+/g;

/** In quotes, since YAML would take a branch named `1.10` for a number. */
function branchFilter(branch: string): string {
  return JSON.stringify(branch.replace(PATTERN_SIGNS, "\\$&"));
}
