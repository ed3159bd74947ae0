- &check
  id: diff-checkstyle
  name: diff-checkstyle
  description: Runs Checkstyle on what a change touched or caused. Needs Node and Java.
  language: script
  entry: dist/cli.js --staged
  pass_filenames: false
  # The framework lists no deleted file, and a deletion or an edit to the rules can cause violations too.
  always_run: true
  # Otherwise it would also run after each checkout and before each rebase.
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
  # A run that passes still says what it compared.
  verbose: true
- <<: *check
  id: diff-checkstyle-fix
  name: diff-checkstyle --fix
  description: The same, and fixes what it can. It stops the commit, so that you can stage the fixes.
  entry: dist/cli.js --staged --fix
  stages: [pre-commit, manual]
