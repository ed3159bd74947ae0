- id: diff-checkstyle
  name: diff-checkstyle
  description: Runs Checkstyle on what the staged change touched or caused. Needs Node and Java.
  language: script
  entry: dist/cli.js --staged
  files: \.(java|properties)$
  pass_filenames: false
  stages: [pre-commit]
