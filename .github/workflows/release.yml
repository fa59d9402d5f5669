name: Release
on:
  push:
    tags: ['v*']
permissions:
  contents: write
jobs:
  release:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: ./build.sh release "$GITHUB_REF_NAME"
      - run: apt-get install -y --no-install-recommends gh ca-certificates
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --notes-file dist/release-notes.md dist/release/*
        env:
          GH_TOKEN: ${{ github.token }}
