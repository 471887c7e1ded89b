import { writeSync } from "node:fs";

/** Writes before it returns, so that two outputs sent to one file keep their order. Once the reader has left, it does nothing. */
export function writeWhole(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "EOF" || code === "EBADF") return;
      if (code !== "EAGAIN") throw error;
      // A pipe that another program made non-blocking is full.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
