name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(jq --raw-output .version package.json)"
      # With no version in its name, the tarball has one address: releases/latest/download/diff-checkstyle.tgz.
      # It is attached at once, since an immutable release takes no file later.
      - name: Publish the release with its tarball
        run: |
          mv "$(npm pack --silent)" diff-checkstyle.tgz
          gh release create "$GITHUB_REF_NAME" diff-checkstyle.tgz --generate-notes --verify-tag
        env:
          GH_TOKEN: ${{ github.token }}

  # A job of its own, so that it can be rerun alone.
  # The major tag gets no release, since an immutable one would lock it.
  major-tag:
    needs: publish
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      # The workflow's own token may not move a tag across a change to .github/workflows.
      - uses: actions/checkout@v6
        with:
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - name: Move the major tag
        run: |
          major=${GITHUB_REF_NAME%%.*}
          git push --force origin "HEAD:refs/tags/$major" || {
            echo "::error::$GITHUB_REF_NAME is published, but $major did not move. Add the secret RELEASE_TOKEN," \
              "a token that may write contents and workflows, and rerun this job." \
              "Or run: git push --force origin '$GITHUB_REF_NAME^{}:refs/tags/$major'"
            exit 1
          }
