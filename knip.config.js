// `npm run unused`: files, exports and dependencies that nothing needs.
module.exports = {
  entry: [
    "core/bin/*.ts",
    "main/index.ts",
    "preload/index.ts",
    "renderer/index.tsx",
    "scripts/*.mjs",
    "test/{bench,pictures}/main.ts",
  ],
  compilers: { css: (text) => (text.match(/(?<=@)import[^;]+/g) ?? []).join("\n") },
  // A type that an exported one is made of belongs to the interface too.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // The first is read as text, to run in the page. The second is electron-builder's own library.
  ignoreDependencies: ["axe-core", "app-builder-lib"],
  ignoreBinaries: ["apt-cache", "dpkg-query", "wine", "wineserver", "Xvfb"],
};
