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
          - { runtime: linux-x64, runner: ubuntu-22.04, wheel: manylinux_2_35_x86_64 }
          - { runtime: linux-arm64, runner: ubuntu-22.04-arm, wheel: manylinux_2_35_aarch64 }
          - { runtime: win-x64, runner: windows-latest, wheel: win_amd64 }
          - { runtime: osx-arm64, runner: macos-latest, wheel: macosx_12_0_arm64 }
          - { runtime: osx-x64, runner: macos-15-intel, wheel: macosx_12_0_x86_64 }
    runs-on: ${{ matrix.runner }}
    env:
      RUNTIME: ${{ matrix.runtime }}
      WHEEL: ${{ matrix.wheel }}
      PROGRAM: ${{ startsWith(matrix.runtime, 'win-') && 'birthspan.exe' || 'birthspan' }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: dotnet test
      - run: dotnet publish src/Birthspan.Cli -c Release -r "$RUNTIME" -o native
      - name: Run the main job
        run: |
          "native/$PROGRAM" report --example
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Pack the binary, with the licences of all that it holds
        run: |
          mkdir release
          cp LICENSE README.md native
          cp src/Birthspan.Reports/Plots/Font/LICENSE native/FONT-LICENSE
          cp src/Birthspan.Workbench/Page/Assets/vendor/LICENSES native/PAGE-LICENSES
          files=("$PROGRAM" LICENSE FONT-LICENSE PAGE-LICENSES README.md)
          cd native
          if [[ $RUNTIME == win-* ]]; then
            python -m zipfile -c "../release/birthspan-$RUNTIME.zip" "${files[@]}"
          else
            tar -czf "../release/birthspan-$RUNTIME.tar.gz" "${files[@]}"
          fi
      - name: Make the wheel, install it, and run an analysis
        run: |
          python -m pip install build setuptools wheel
          PYTHON=python bash tools/build-wheel "native/$PROGRAM" "$WHEEL" release
          python -m pip install release/*.whl
          python -X utf8 -c "import birthspan; print(birthspan.Survey(example=True).lifetable())"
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
      - name: Make the R package
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends r-base-core
          cd release
          R CMD build ../packages/r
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
      - name: List the checksums
        working-directory: release
        run: sha256sum -- * >../SHA256SUMS && mv ../SHA256SUMS .
      - run: gh release create "$GITHUB_REF_NAME" release/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
