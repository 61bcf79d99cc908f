# Tests on three systems. A tag such as v1.1.0 also gets a release with every platform's archive.
name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Check and test
        run: mvn -B --no-transfer-progress verify

  pack:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: test
    strategy:
      matrix:
        include:
          - { os: ubuntu-latest, platform: linux-x86_64 }
          - { os: ubuntu-latest, platform: linux-arm64 }
          - { os: windows-latest, platform: windows-x86_64 }
          - { os: macos-latest, platform: macosx-arm64 }
          - { os: macos-latest, platform: macosx-x86_64 }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Pack the archive
        shell: bash
        run: mvn -B --no-transfer-progress -Dquick -DskipTests -Dplatform=${{ matrix.platform }} package
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: target/coralcensus-*.zip
          if-no-files-found: error

  release:
    needs: pack
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - name: Attach the archives to the tag
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber coralcensus-*.zip
