# The installers. Make them with `npm run dist`: see docs/releasing.md.
appId: org.greffe.Greffe
copyright: Copyright the Greffe authors
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null
directories:
  output: release
  buildResources: scripts/packaging

# The commands, the core's threads, Z3 and node-pty must be real files, which would leave an archive almost nothing.
asar: false
files:
  - dist/**
  # These serve the npm package. Bytecode suits only the Node that made it.
  - "!dist/{library.*,greffe.mjs,*.bytecode}"
  - assets/{samples,templates}/**
  - assets/icons/icon.png
  - LICENSE
  - "!node_modules/node-addon-api"
  - "!node_modules/node-pty/{node-addon-api,scripts,src,third_party,typings}"
  - "!node_modules/**/*.{map,test.js}"
# node-pty uses Node-API, so one build of it serves Node and Electron.
npmRebuild: false
beforePack: ./scripts/packaging/hooks.mjs
afterPack: ./scripts/packaging/hooks.mjs

# scripts/dist.mjs turns two more off in the installers.
electronFuses:
  # `clerk` and `catala` are the app's own binary, run as Node.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  # The tests drive the unpacked app through the inspector.
  enableNodeCliInspectArguments: true
  # There are no cookies, and macOS would ask for the keychain.
  enableCookieEncryption: false
  enableEmbeddedAsarIntegrityValidation: false
  onlyLoadAppFromAsar: false
  # Apple silicon kills a program whose signature the fuses have broken.
  resetAdHocDarwinSignature: true

# One extension each: the Linux package does not take a list.
fileAssociations:
  - ext: catala_en
    name: Catala.English
    description: Catala law, in English
    mimeType: text/x-catala-en
  - ext: catala_fr
    name: Catala.French
    description: Catala law, in French
    mimeType: text/x-catala-fr
  - ext: catala_pl
    name: Catala.Polish
    description: Catala law, in Polish
    mimeType: text/x-catala-pl

win:
  icon: assets/icons/icon.svg
  target:
    - target: nsis
      arch: [x64, arm64]
  # The folder that the Help menu puts on the PATH. Git Bash needs the files with no extension.
  extraFiles:
    - { from: scripts/packaging/command.cmd, to: bin/clerk.cmd }
    - { from: scripts/packaging/command.cmd, to: bin/catala.cmd }
    - { from: scripts/packaging/command.sh, to: bin/clerk }
    - { from: scripts/packaging/command.sh, to: bin/catala }
nsis:
  # With no processor in its name, one installer serves both.
  artifactName: ${productName}-${version}-setup.${ext}
  oneClick: true
  perMachine: false
  packElevateHelper: false
  differentialPackage: false
  deleteAppDataOnUninstall: false

mac:
  icon: assets/icons/icon.svg
  category: public.app-category.productivity
  target:
    - target: dmg
      arch: [arm64, x64]
  hardenedRuntime: true
  entitlements: scripts/packaging/entitlements.plist
  entitlementsInherit: scripts/packaging/entitlements.plist
  # Skipped when the environment has no credentials.
  notarize: true
dmg:
  writeUpdateInfo: false

linux:
  icon: assets/icons/icon.svg
  category: Office
  synopsis: Write, test and explain law in Catala
  maintainer: The Greffe authors
  syncDesktopName: true
  target: [deb, tar.gz]
deb:
  depends: [libgtk-3-0, libnss3, libasound2, libgbm1, libxss1, libxtst6, libatspi2.0-0, xdg-utils]
extraMetadata:
  desktopName: greffe.desktop
  # A Debian package must name one, and the project has none.
  homepage: about:blank
