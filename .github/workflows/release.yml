name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  binary:
    strategy:
      matrix:
        include:
          - { runtime: linux-x64, runner: ubuntu-22.04 }
          - { runtime: linux-arm64, runner: ubuntu-22.04-arm }
          - { runtime: win-x64, runner: windows-latest }
          - { runtime: osx-arm64, runner: macos-latest }
          - { runtime: osx-x64, runner: macos-15-intel }
    runs-on: ${{ matrix.runner }}
    env:
      RUNTIME: ${{ matrix.runtime }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: dotnet test
      - run: dotnet publish src/Birthspan.Cli -c Release -r "$RUNTIME" -o native
      - name: Run the main job, and pack the binary
        run: |
          program=birthspan
          if [[ $RUNTIME == win-* ]]; then program=birthspan.exe; fi
          "native/$program" report --example
          cp LICENSE README.md native
          cp src/Birthspan.Reports/Plots/Font/LICENSE native/FONT-LICENSE
          mkdir release
          tar -czf "release/birthspan-$RUNTIME.tar.gz" -C native "$program" LICENSE FONT-LICENSE README.md
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.runtime }}
          path: release

  packages:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: dotnet pack --output release
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: release

  publish:
    if: github.ref_type == 'tag'
    needs: [binary, packages]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          path: release
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" release/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
