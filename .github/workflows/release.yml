name: Test and package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: node scripts/set-up.js
      - name: Download Electron
        run: node node_modules/electron/install.js

      - name: Test
        if: runner.os != 'Linux'
        run: npm test
      - name: Check and test on a virtual screen
        if: runner.os == 'Linux'
        run: |
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
          npm run check
          xvfb-run -a npm test

      # Without these secrets, the Mac app is signed ad hoc and the Windows installer is not signed.
      # A pull request gets no certificate.
      - name: Package
        run: npm run package
        env:
          CSC_LINK: ${{ github.event_name == 'push' && runner.os == 'macOS' && secrets.MAC_CERTIFICATE || '' }}
          CSC_KEY_PASSWORD: ${{ runner.os == 'macOS' && secrets.MAC_CERTIFICATE_PASSWORD || '' }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
          WIN_CSC_LINK: ${{ github.event_name == 'push' && secrets.WINDOWS_CERTIFICATE || '' }}
          WIN_CSC_KEY_PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}

      - name: Install and start the .deb, and start the tar.gz
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install -y ./dist/*.deb
          xvfb-run -a node scripts/package/smoke-test.ts /usr/lib/orrery/orrery-app
          orrery now
          tar -xzf dist/*.tar.gz -C "$RUNNER_TEMP"
          xvfb-run -a node scripts/package/smoke-test.ts "$RUNNER_TEMP/orrery/orrery-app" --no-sandbox
      - name: Start the app from each .dmg
        if: runner.os == 'macOS'
        run: |
          softwareupdate --install-rosetta --agree-to-license
          for image in dist/*.dmg; do
            volume=$(mktemp -d)
            hdiutil attach "$image" -nobrowse -mountpoint "$volume"
            codesign --verify --deep "$volume/Orrery.app"
            node scripts/package/smoke-test.ts "$volume/Orrery.app/Contents/MacOS/Orrery"
            "$volume/Orrery.app/Contents/Resources/orrery" now
          done
      - name: Install and start the app on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item dist/*.exe).FullName -ArgumentList '/S' -Wait
          node scripts/package/smoke-test.ts "$env:LOCALAPPDATA\Programs\orrery\Orrery.exe"

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.deb
            dist/*.tar.gz
            dist/*.dmg
            dist/*.exe

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: package
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
