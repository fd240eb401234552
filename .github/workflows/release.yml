# Builds the installers, installs each, and runs the Electron journey and the command line of what was installed.
# A tag such as v1.2.3 also makes a draft release.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Check that the tag is the package's version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: npm ci
      - run: npm run dist

      - name: Install the deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb ./release/*.deb
          echo "ALLMACH_ELECTRON=/opt/Allmach/allmach-workbench" >> "$GITHUB_ENV"
          echo "INSTALLED_COMMAND=/usr/bin/allmach" >> "$GITHUB_ENV"
          echo "WITH_DISPLAY=xvfb-run -a" >> "$GITHUB_ENV"
      - name: Install from the dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*.dmg -mountpoint "$RUNNER_TEMP/image" -nobrowse
          ditto "$RUNNER_TEMP/image/Allmach.app" /Applications/Allmach.app
          hdiutil detach "$RUNNER_TEMP/image"
          echo "ALLMACH_ELECTRON=/Applications/Allmach.app/Contents/MacOS/Allmach" >> "$GITHUB_ENV"
          echo "INSTALLED_COMMAND=/Applications/Allmach.app/Contents/Resources/bin/allmach" >> "$GITHUB_ENV"
      - name: Run the Windows installer
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $folder = "$env:RUNNER_TEMP\Allmach"
          Start-Process (Get-Item release\*.exe).FullName -ArgumentList '/S', "/D=$folder" -Wait
          "ALLMACH_ELECTRON=$folder\Allmach.exe" >> $env:GITHUB_ENV
          "INSTALLED_COMMAND=$folder\resources\bin\allmach.cmd" >> $env:GITHUB_ENV

      - name: Try the installed command line
        run: npm run test:package -- "$INSTALLED_COMMAND"
      - name: Try the command line in the AppImage
        if: runner.os == 'Linux'
        run: |
          release/*.AppImage --appimage-extract > /dev/null
          npm run test:package -- squashfs-root/resources/bin/allmach
      - name: Run the Electron journey
        run: $WITH_DISPLAY npx playwright test electron
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.deb
            release/*.AppImage
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: installers
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: installers
          merge-multiple: true
      - name: Make a draft release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          cd installers
          sha256sum Allmach-* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes ./*
