// Prints a page to PDF, in a hidden window that runs no script and loads nothing but the page itself.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { app, BrowserWindow, session } from "electron";
import { stopped } from "../core/service/reply";
import { LOCKED_DOWN, SCHEME } from "./security";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:";

const PAGE_NUMBER = `<div style="width: 100%; color: #5f5a51; font: 8pt sans-serif; text-align: center">
<span class="pageNumber"></span> / <span class="totalPages"></span></div>`;

/** The pages being printed, by address. */
const pages = new Map<string, string>();

export async function printToPdf(html: string, signal: AbortSignal): Promise<Uint8Array> {
  const printing = session.fromPartition("printing");
  if (!printing.protocol.isProtocolHandled(SCHEME)) printing.protocol.handle(SCHEME, ({ url }) => serve(url));

  const url = `${SCHEME}://print/${randomUUID()}`;
  const window = new BrowserWindow({
    show: false,
    webPreferences: { ...LOCKED_DOWN, javascript: false, session: printing },
  });
  try {
    pages.set(url, `${html}<style>${fontFaces()}</style>`);
    return await Promise.race([print(window, url), untilStopped(signal)]);
  } finally {
    pages.delete(url);
    window.destroy();
  }
}

async function print(window: BrowserWindow, url: string): Promise<Uint8Array> {
  await window.loadURL(url);
  return window.webContents.printToPDF({
    pageSize: ["US", "CA"].includes(app.getLocaleCountryCode()) ? "Letter" : "A4",
    preferCSSPageSize: true,
    printBackground: true,
    displayHeaderFooter: true,
    headerTemplate: "<span></span>",
    footerTemplate: PAGE_NUMBER,
  });
}

async function untilStopped(signal: AbortSignal): Promise<never> {
  if (!signal.aborted) await once(signal, "abort");
  throw stopped();
}

/** The window's typefaces, written into the page, so that a PDF looks the same from every machine. */
function fontFaces(): string {
  const read = (name: string): Buffer => fs.readFileSync(path.join(__dirname, "renderer", name));
  const styles = read("index.css").toString();
  const faces = (styles.match(/@font-face\{[^}]*\}/g) ?? []).join("\n");
  return faces.replace(
    /\.\/([\w-]+\.woff2)/g,
    (_, name: string) => `data:font/woff2;base64,${read(name).toString("base64")}`,
  );
}

function serve(url: string): Response {
  return new Response(pages.get(url) ?? "", {
    status: pages.has(url) ? 200 : 404,
    headers: { "Content-Type": "text/html; charset=utf-8", "Content-Security-Policy": POLICY },
  });
}
