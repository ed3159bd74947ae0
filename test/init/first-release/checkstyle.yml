name: Checkstyle
on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  merge_group:
  push: # fills the cache that new pull requests start from
    branches: ["main"]
permissions:
  contents: read
  pull-requests: write
  checks: write
jobs:
  checkstyle:
    # A push reports under another name, so that it never replaces a pull request's result.
    name: ${{ github.event_name == 'push' && 'checkstyle (push)' || 'checkstyle' }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: org/diff-checkstyle@v1
        with:
          exclude: "**/*.old.java"
          working-directory: "shop"
