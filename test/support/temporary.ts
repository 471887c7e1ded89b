// Real folders for the tests that need a disk.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "pathe";
import { onTestFinished } from "vitest";

/** A new folder with these files, deleted when the test ends. Its name has a space and an accent, as users' do. */
export function temporaryFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = join(realpathSync.native(mkdtempSync(join(tmpdir(), "greffe é "))));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }
  return folder;
}
