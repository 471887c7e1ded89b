// Serves the window's own files at greffe://app/, and nothing else.
import fs from "node:fs/promises";
import path from "node:path";
import { protocol } from "electron";
import { SCHEME } from "./security";

export const APP_ORIGIN = `${SCHEME}://app`;

// CodeMirror and xterm write style elements, so inline styles are allowed. Inline scripts and `eval` are not.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};

export function serveWindowFiles(directory: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    // The folder is flat, so a plain name is all that a request can hold.
    const name = url.startsWith(`${APP_ORIGIN}/`) ? /^\/(\w[\w.-]*)$/.exec(new URL(url).pathname)?.[1] : undefined;
    const type = name && MEDIA_TYPES[path.extname(name)];
    const content = type && (await fs.readFile(path.join(directory, name)).catch(() => undefined));
    if (!content) return new Response("", { status: 404 });
    return new Response(content, {
      headers: { "Content-Type": type, "Content-Security-Policy": POLICY, "X-Content-Type-Options": "nosniff" },
    });
  });
}
