// Reading and replacing a file's bytes. Every failure is a `HostError`.
// The sync form of write-file-atomic is not used: it takes a short write, as on a full disk, for a whole one.
import fs from "node:fs";
import { basename, dirname, join } from "pathe";
import { parentOf, resolvePath } from "./file-names";
import { HostError, type HostFault } from "./host";
import { corePath, systemPath } from "./node-paths";

export const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** Antivirus and synchronisation programs open each changed file for a moment. */
const RETRY_MILLISECONDS = [10, 20, 40, 80, 160, 320, 640];
const MAX_LINKS = 40;

/** Nothing if there is no such file. */
export function readBytes(path: string): Buffer | undefined {
  const stats = statOf(path);
  if (!stats?.isFile()) return undefined;
  if (stats.size > MAX_FILE_BYTES) throw new HostError("too-large", path);
  return patiently(path, () => fs.readFileSync(systemPath(path)));
}

export function readDirectory(path: string): fs.Dirent[] {
  try {
    // Without this right, its files would be listed and then seem not to exist.
    fs.accessSync(systemPath(path), fs.constants.X_OK);
    return fs.readdirSync(systemPath(path), { withFileTypes: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return [];
    throw hostError(error, path);
  }
}

/** Leaves either the old file or the new one, whole. A link stays a link, and the file keeps its permissions. */
export function writeBytes(path: string, bytes: Uint8Array): void {
  const old = statOf(path);
  // A device such as /dev/null must not be replaced.
  if (old && !old.isFile()) return patiently(path, () => fs.writeFileSync(systemPath(path), bytes));
  const target = canonicalPath(path);
  if (old && !isWritable(target, old)) throw new HostError("read-only", path);
  const temporary = systemPath(join(dirname(target), `.greffe-${Math.random().toString(36).slice(2)}.tmp`));
  try {
    makeDirectory(dirname(target));
    const descriptor = patiently(path, () => fs.openSync(temporary, "wx", old ? 0o600 : 0o666));
    try {
      fs.writeFileSync(descriptor, bytes);
      if (old) keepAttributes(descriptor, old);
      // A new file has no earlier version to lose, and a build writes hundreds.
      if (old) fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    patiently(path, () => fs.renameSync(temporary, systemPath(target)));
  } catch (error) {
    ignoringFailure(() => fs.unlinkSync(temporary));
    throw hostError(error, path);
  }
}

/** Links followed. Nothing for a link that leads nowhere or loops, nor for what cannot be seen. */
export function statOf(path: string): fs.Stats | undefined {
  return ignoringFailure(() => fs.statSync(systemPath(path), { throwIfNoEntry: false }));
}

/** The part that does not exist is kept as it is written. A link to a missing file gives that file's path. */
export function canonicalPath(path: string, linksFollowed = 0): string {
  const native = systemPath(path);
  // Some virtual drives refuse the native call.
  const real = ignoringFailure(() => fs.realpathSync.native(native)) ?? ignoringFailure(() => fs.realpathSync(native));
  if (real !== undefined) return corePath(real);
  const parent = parentOf(path);
  if (parent === undefined) return path;
  const directory = canonicalPath(parent, linksFollowed);
  const link = linksFollowed < MAX_LINKS ? ignoringFailure(() => fs.readlinkSync(native)) : undefined;
  return link === undefined
    ? join(directory, basename(path))
    : canonicalPath(resolvePath(directory, corePath(link)), linksFollowed + 1);
}

/** Tries again for about a second while the file is locked. */
export function patiently<Result>(path: string, action: () => Result): Result {
  for (let attempt = 0; ; attempt++) {
    try {
      return action();
    } catch (thrown) {
      const error = hostError(thrown, path);
      const delay = RETRY_MILLISECONDS[attempt];
      if (error.fault !== "locked" || delay === undefined) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
}

const FAULTS: Readonly<Record<string, HostFault>> = {
  EACCES: "denied",
  EPERM: "denied",
  EROFS: "read-only",
  EBUSY: "locked",
  ENOSPC: "disk-full",
  EDQUOT: "disk-full",
  EFBIG: "disk-full",
};

const DETAILS: Readonly<Record<string, string>> = {
  EISDIR: "it is a folder",
  ENOTDIR: "a file stands where a folder is needed",
  EEXIST: "a file stands where a folder is needed",
  ENOENT: "it does not exist",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "its name is too long",
};

export function hostError(error: unknown, path: string): HostError {
  if (error instanceof HostError) return error;
  const { code = "unknown cause", syscall } = error as NodeJS.ErrnoException;
  // Windows reports a file that another program holds open as a lack of permission.
  const isHeld = process.platform === "win32" && FAULTS[code] === "denied" && syscall === "rename";
  return new HostError(isHeld ? "locked" : (FAULTS[code] ?? "other"), path, DETAILS[code] ?? code);
}

export function makeDirectory(path: string): void {
  // Windows refuses to make the root of a drive, even when told that it may exist.
  if (!statOf(path)?.isDirectory()) patiently(path, () => fs.mkdirSync(systemPath(path), { recursive: true }));
}

/** An administrator may write to anything, but a file marked read-only was marked for a reason. */
function isWritable(path: string, { mode }: fs.Stats): boolean {
  return (
    (mode & 0o222) !== 0 && ignoringFailure(() => (fs.accessSync(systemPath(path), fs.constants.W_OK), true)) === true
  );
}

/** Not every file system has owners or modes, and only an administrator may give a file away. */
function keepAttributes(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  ignoringFailure(() => fs.fchownSync(descriptor, -1, gid));
  ignoringFailure(() => fs.fchownSync(descriptor, uid, -1));
  ignoringFailure(() => fs.fchmodSync(descriptor, mode & 0o7777));
}

export function ignoringFailure<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
