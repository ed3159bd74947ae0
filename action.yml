# Made from src/options by `npm run generate`.
name: diff-checkstyle
description: Runs Checkstyle on what a pull request changed, and answers with review comments and a check run.
branding:
  icon: check-square
  color: orange
inputs:
  config:
    description: "The Checkstyle configuration: a file, a URL, a resource on `classpath`, `google` or `sun`.
      Default: the build's, else the repository's only one, else `google`."
  build:
    description: "How the Maven or Gradle build is used: `auto` reads it and asks its tool when unsure, `read`
      never runs it, `ask` always does, `ignore` leaves it out. Default: `auto`."
  properties:
    description: "`key=value` pairs for the placeholders in the configuration. Default: `config_loc` and the build's."
  properties-file:
    description: A `.properties` file with more such pairs.
  suppressions:
    description: "A suppressions file, applied on top of the configuration's own filters. Default: the build's."
  checkstyle-version:
    description: "A Checkstyle release from 8.2 on, or `bundled`. Default: the build's, else `bundled`."
  classpath:
    description: "Jars, folders, globs or `group:artifact:version` with custom checks and filters. Default: the build's."
  strategy:
    description: "What belongs to the change: `impact`, `introduced`, `newline`, `patchedline`, `context` or
      `file`. Default: `impact`."
  never-suppressed-checks:
    description: Checks that are reported anywhere in a changed file.
  context-checks:
    description: "Under `context`: checks that are reported when an edit lies in the flagged syntax node."
  context-parent-checks:
    description: The same, for an edit in the node's parent.
  context-ancestor-checks:
    description: The same, for an edit in the enclosing block, method or class.
  worsened:
    description: "What an old size or metric violation does when its number rises: `notice`, `fail` or `ignore`.
      Default: `notice`."
  uncovered:
    description: "What old code does that violates the rules only since the change edited them: `notice`, `fail`
      or `ignore`. Default: `notice`."
  silenced:
    description: "What a violation does that the change's own new comment, annotation or suppression hides:
      `notice`, `fail` or `ignore`. Default: `notice`."
  include:
    description: "The files to check. Default: the build's, else `**/*.java`, `**/*.properties`."
  exclude:
    description: "Files to leave out. Default: the build's."
  working-directory:
    description: "The project's folder in a larger repository. Other paths are relative to it. Default: `.`."
  fail-on:
    description: "The lowest severity that fails: `error`, `warning`, `info`, `never`, or `build` for that of each
      rule set's own build. Default: `warning`."
  reindent:
    description: "What fixing may re-indent where a changed line cannot move alone: a `block` of up to 50 old
      lines, or the whole `file`. Default: `block`."
  top:
    description: "For `debt`: how many of the safest files to list, and to fix. Default: `20`."
  only:
    description: "For `debt`: count, rank and fix these checks alone, by name or id."
  command:
    description: "`check` reports on the change, `debt` on the old violations in the whole tree. Default: `check`."
  github-token:
    description: "The token for GitHub's API. Default: the workflow's."
    default: ${{ github.token }}
  reporters:
    description: "Where results go: any of `review`, `check`, `summary`, `annotations`, `status`. Default:
      `review, check, summary`."
  name:
    description: "The check run's name. It keeps several uses on one pull request apart. Default: `Checkstyle`."
  max-comments:
    description: "The most review comments that are open at a time. Default: `30`."
  suggestions:
    description: "Whether to offer one-click fixes. Default: `true`."
  commit-fixes:
    description: "Whether to commit the proven fixes to the pull request's branch. Needs `contents: write`.
      Default: `false`."
  commit-message:
    description: "The message for `commit-fixes`. The trailer `Fixed-by: diff-checkstyle` is added. Default: the
      count and the checks."
  cache:
    description: "Whether to keep downloads, the build's answers and start-up archives in GitHub's cache. Default:
      `true`."
  github_token:
    description: For workflows that come from another Checkstyle action. Prefer `github-token`.
  checkstyle_config:
    description: For workflows that come from another Checkstyle action. Prefer `config`.
  checkstyle_version:
    description: For workflows that come from another Checkstyle action. Prefer `checkstyle-version`.
  properties_file:
    description: For workflows that come from another Checkstyle action. Prefer `properties-file`.
  workdir:
    description: For workflows that come from another Checkstyle action. Prefer `include`.
  reporter:
    description: For workflows that come from another Checkstyle action. Prefer `reporters`.
  filter_mode:
    description: For workflows that come from another Checkstyle action. Prefer `strategy`.
  fail_level:
    description: For workflows that come from another Checkstyle action. Prefer `fail-on`.
  fail_on_error:
    description: For workflows that come from another Checkstyle action. Prefer `fail-on`.
  level:
    description: For workflows that come from another Checkstyle action. Prefer `fail-on`.
  tool_name:
    description: For workflows that come from another Checkstyle action. Prefer `name`.
  reviewdog_flags:
    description: For workflows that come from another Checkstyle action. Prefer the inputs that its flags stand for.
  workflow-token:
    description: Do not set this. It shows whether `github-token` was set.
    default: ${{ github.token }}
outputs:
  violations:
    description: The number of violations reported.
  errors:
    description: How many of them are errors.
  warnings:
    description: How many of them are warnings.
  conclusion:
    description: "`success` or `failure`; `skipped` when the event has no commit to check."
  json-file:
    description: The path of the JSON report.
  xml-file:
    description: The path of the report in Checkstyle's XML format.
  sarif-file:
    description: The path of the SARIF report.
  html-file:
    description: "For `debt`: the path of the page with the treemap."
runs:
  using: node24
  main: dist/action.js
