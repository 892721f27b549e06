# Builds the archives for a tag such as v0.2.0, and puts them in a draft release.
name: Release

on:
  push:
    tags: ["v*"]

defaults:
  run:
    shell: bash

jobs:
  package:
    strategy:
      matrix:
        # The older Ubuntu's program also runs on newer systems.
        system: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - run: scripts/package
      - name: Import the sample's table and get it back
        run: |
          target/debug/framewright sample target/trial
          target/debug/framewright import --frames target/trial/frames.tsv --thesaurus target/trial/thesaurus.tsv -o target/trial/lexicon.ron
          target/debug/framewright export target/trial/lexicon.ron | cmp - target/trial/frames.tsv
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: target/archives/framewright-*

  release:
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --repo "$GITHUB_REPOSITORY" --generate-notes framewright-*
        env:
          GH_TOKEN: ${{ github.token }}
