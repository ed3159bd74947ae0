name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  # Each runner packs its own Node, for the machines that have none. One of them also builds the plugins.
  plugins:
    runs-on: ${{ matrix.os }}
    strategy:
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, macos-15-intel, windows-latest]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      - run: npm ci
      - run: npm run plugins -- repository ${{ matrix.os != 'ubuntu-latest' && '--runtime-only' || '' }}
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: repository-${{ matrix.os }}
          path: repository

  publish:
    needs: [ci, plugins]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(jq --raw-output .version package.json)"
      - uses: actions/download-artifact@v4
        with:
          pattern: repository-*
          merge-multiple: true
          path: repository
      - name: Pack the plugins' Maven repository
        run: tar --create --gzip --file diff-checkstyle-plugins.tgz --directory repository org
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - name: Pack the VS Code extension
        run: npm ci --ignore-scripts && npm run vsix
      # With no version in its name, a tarball has one address, such as releases/latest/download/diff-checkstyle.tgz.
      # They are attached at once, since an immutable release takes no file later.
      - name: Publish the release with its packages
        run: |
          mv "$(npm pack --silent)" diff-checkstyle.tgz
          gh release create "$GITHUB_REF_NAME" diff-checkstyle.tgz diff-checkstyle-plugins.tgz diff-checkstyle.vsix \
            --generate-notes --verify-tag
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
