# No `stages`: pre-commit 3.0 refuses their new names, and 4 warns of the old ones.
- id: diff-checkstyle
  name: diff-checkstyle
  description: Runs Checkstyle on what a change touched or caused. Needs Node and Java.
  language: script
  entry: dist/cli.js --staged
  files: \.(java|properties)$
  pass_filenames: false
  # A run that passes still says what it compared.
  verbose: true
