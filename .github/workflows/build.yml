# Tests Kisiwa on Linux, Windows and macOS, and builds and tries every package. Nobody has run this workflow yet.
name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17, cache: maven }
      - name: Install fonts, and LibreOffice to recalculate the workbook
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends fontconfig fonts-dejavu-core libpangoft2-1.0-0 libreoffice-calc
      - run: mvn --batch-mode --no-transfer-progress verify
      - if: runner.os != 'Windows'
        run: ./kisiwa simulate sample-sites/timbila.kisiwa
      - if: runner.os == 'Windows'
        shell: cmd
        run: .\kisiwa.cmd simulate sample-sites\timbila.kisiwa
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-reports-${{ matrix.os }}
          path: target/surefire-reports

  installer:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A .deb needs the libraries of the system that built it, so an older system is used.
          - { os: ubuntu-22.04, launcher: Kisiwa/kisiwa, folder: Kisiwa/lib/app }
          # This image has WiX 3, which Java 17 needs to make an .msi.
          - { os: windows-2022, launcher: Kisiwa/kisiwa-cli.exe, folder: Kisiwa/app }
          - { os: macos-15, launcher: Kisiwa.app/Contents/MacOS/Kisiwa, folder: Kisiwa.app/Contents/app }
          - { os: macos-15-intel, launcher: Kisiwa.app/Contents/MacOS/Kisiwa, folder: Kisiwa.app/Contents/app }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: installer/build
      - run: installer/check target/installer-work/image/${{ matrix.launcher }} target/installer-work/image/${{ matrix.folder }}
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ matrix.os }}
          path: target/installer
          if-no-files-found: error

  portable:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: installer/build-portable
      - uses: actions/upload-artifact@v4
        with:
          name: portable
          path: target/installer
          if-no-files-found: error

  try-portable:
    needs: portable
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-2022, unpack: unzip -q *-windows-x64.zip, launcher: kisiwa.cmd }
          - { os: macos-15, unpack: tar -xzf *-apple-silicon.tar.gz, launcher: kisiwa }
          - { os: macos-15-intel, unpack: tar -xzf *-intel.tar.gz, launcher: kisiwa }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/download-artifact@v4
        with: { name: portable, path: target }
      - run: ${{ matrix.unpack }}
        working-directory: target
      - run: installer/check target/Kisiwa/${{ matrix.launcher }} target/Kisiwa
