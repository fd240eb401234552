/** The installers, for electron-builder. docs/installing.md says how to build them and what has been tried. */
import type { Configuration } from 'electron-builder';

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, CSC_LINK } = process.env;
const unixLauncher = { from: 'packaging/unix/allmach', to: 'bin/allmach' };

const config: Configuration = {
  appId: 'org.allmach.workbench',
  productName: 'Allmach',
  copyright: 'Copyright © The Allmach contributors',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'release', buildResources: 'packaging' },
  icon: 'resources/icons/icon.png',
  // A deb must name a home page. Outside GitHub Actions, electron-builder takes it from the git remote.
  extraMetadata: GITHUB_REPOSITORY ? { homepage: `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}` } : {},
  files: [
    'dist/{electron,renderer,solver}/**',
    'resources/**',
    'LICENSE',
    '!node_modules/h5wasm/{test,src,dist/iife,dist/node}/**',
    '!node_modules/koffi/{doc,vendor}/**',
  ],
  // Worker threads, native modules and the command line need real files, and from there cannot see into the archive.
  asarUnpack: ['dist/{renderer,solver}/**', 'resources/**', 'node_modules/**'],
  npmRebuild: false,
  publish: null,
  electronFuses: {
    // The command line needs the first, and Playwright the second.
    runAsNode: true,
    enableNodeCliInspectArguments: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },
  win: {
    target: 'nsis',
    extraResources: [
      { from: 'packaging/windows/allmach.cmd', to: 'bin/allmach.cmd' },
      { from: 'packaging/windows/user-path.ps1', to: 'user-path.ps1' },
    ],
  },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true, include: 'packaging/windows/installer.nsh' },
  mac: {
    target: 'dmg',
    category: 'public.app-category.productivity',
    minimumSystemVersion: '13.0',
    // Apple silicon runs nothing unsigned, so without a certificate the app is signed ad hoc.
    identity: CSC_LINK ? undefined : '-',
    extraResources: [unixLauncher],
  },
  linux: {
    target: ['deb', 'AppImage'],
    // The name `allmach` is the command line's.
    executableName: 'allmach-workbench',
    category: 'Science;Engineering',
    maintainer: 'The Allmach contributors',
    extraResources: [unixLauncher],
  },
  deb: { fpm: ['packaging/deb/allmach=/usr/bin/allmach'] },
};

export default config;
