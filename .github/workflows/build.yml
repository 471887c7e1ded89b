# Tests and builds on the three systems. docs/releasing.md says what each leaves out.
name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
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
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Install the system's packages
        if: runner.os == 'Linux'
        run: |
          sudo "$(which node)" --input-type=module -e '
            import * as system from "./scripts/system-packages.mjs";
            system.installSystemPackages([...system.TO_BUILD, ...system.TO_OPEN_A_WINDOW, ...system.TO_TEST]);'
          # Ubuntu denies Chromium's sandbox to a program that no package installed.
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci
      - if: runner.os == 'Linux'
        run: npm run lint && npm run typecheck && npm test
      - name: Test, but for the back ends, which need Debian's toolchains
        if: runner.os != 'Linux'
        run: >-
          npm test --
          --exclude 'test/core/backends/**'
          --exclude test/core/clerk/build/toolchains.test.ts
          --exclude test/e2e/build.test.ts
      - name: Install the npm package and run its clerk
        if: ${{ !cancelled() && runner.os == 'Windows' }}
        run: |
          npm install --global "./$(npm pack --loglevel=error)"
          cd assets/samples/en && cmd //c clerk test

  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest at hand: node-pty is compiled against its C library.
          - { os: ubuntu-22.04, certificate: NO_CERTIFICATE }
          - { os: macos-latest, certificate: MAC_CERTIFICATE }
          - { os: windows-latest, certificate: WINDOWS_CERTIFICATE }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      # First, so that the packages' own scripts never see the secrets.
      - run: npm ci
      - run: npm run dist
        env:
          CSC_LINK: ${{ secrets[matrix.certificate] }}
          CSC_KEY_PASSWORD: ${{ secrets[format('{0}_PASSWORD', matrix.certificate)] }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}

      - name: Install on Linux, and run the sample's tests
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install -y ./release/*.deb
          cd assets/samples/en
          ELECTRON_RUN_AS_NODE=1 /opt/Greffe/greffe /opt/Greffe/resources/app/dist/clerk.js test
      - name: Open the disk image, and run the sample's tests
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*-arm64.dmg -mountpoint "$RUNNER_TEMP/image"
          app="$RUNNER_TEMP/image/Greffe.app/Contents"
          cd assets/samples/en
          ELECTRON_RUN_AS_NODE=1 "$app/MacOS/Greffe" "$app/Resources/app/dist/clerk.js" test
      - name: Install on Windows, and run the sample's tests
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item release\*-setup.exe).FullName -ArgumentList /S -Wait
          Set-Location assets\samples\en
          & "$env:LOCALAPPDATA\Programs\greffe\bin\clerk.cmd" test

      - uses: actions/upload-artifact@v4
        with:
          name: Greffe-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*-setup.exe
            release/*.dmg
            release/*.deb
            release/*.tar.gz
