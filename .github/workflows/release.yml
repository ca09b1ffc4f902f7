# Builds the standalone archive on each system and tests it there. A tag also makes a draft release of the archives.
name: release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  standalone:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - name: Build and test the archive
        shell: bash
        run: mvn -B -ntp -Dquick -pl dev/standalone -am verify -Dtest=WatchTest,WindowsArgumentsTest -Dsurefire.failIfNoSpecifiedTests=false
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: dev/standalone/target/saddlepath-cli-*
          if-no-files-found: error

  full:
    runs-on: ubuntu-22.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn -B -ntp -Dquick -DskipTests -pl dev/distribution -am package
      - uses: actions/upload-artifact@v4
        with:
          name: full
          path: dev/distribution/target/saddlepath-*.tar
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: [standalone, full]
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: {merge-multiple: true}
      - run: |
          sha256sum saddlepath-* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --title "Saddlepath ${GITHUB_REF_NAME#v}" saddlepath-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
