# Checks each change on three systems. A tag such as v1.2.3 also becomes a release with the packages attached.
name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  # The rust-version of Cargo.toml. A newer clippy would have new warnings.
  RUST: "1.95.0"

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: rustup toolchain install "$RUST" --profile minimal && rustup default "$RUST"
      - run: .ci/run

  # The release stays a draft until it has every package.
  draft:
    if: github.ref_type == 'tag'
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Compare the tag with the version in Cargo.toml
        run: grep -Fx "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml
      - run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  package:
    needs: draft
    strategy:
      fail-fast: false
      matrix:
        include:
          - { package: deb, system: ubuntu-latest }
          - { package: windows, system: ubuntu-latest }
          - { package: macos, system: macos-latest }
    runs-on: ${{ matrix.system }}
    timeout-minutes: 90
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # In Debian 12, since a program needs a C library as new as the one it was built with.
      - if: matrix.package == 'deb'
        run: docker run --rm -v "$PWD:/slanglab" -w /slanglab "rust:$RUST-bookworm" scripts/build-deb
      - if: matrix.package == 'windows'
        run: |
          docker run --rm -v "$PWD:/slanglab" -w /slanglab "rust:$RUST-bookworm" sh -ec '
            apt-get update
            apt-get install -y gcc-mingw-w64-x86-64 nsis zip
            rustup target add x86_64-pc-windows-gnu
            scripts/build-windows'
      - if: matrix.package == 'macos'
        run: |
          rustup toolchain install "$RUST" --profile minimal && rustup default "$RUST"
          scripts/build-macos
      - run: gh release upload "$GITHUB_REF_NAME" --clobber target/slanglab[-_]*.*
        env:
          GH_TOKEN: ${{ github.token }}

  publish:
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - run: gh release edit "$GITHUB_REF_NAME" --draft=false --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
