// Prints a page to PDF, in a hidden window that runs no script and loads nothing but the page itself.
import { randomUUID } from "node:crypto";
import { app, BrowserWindow, session } from "electron";
import { LOCKED_DOWN, SCHEME } from "./security";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:";

/** The pages being printed, by address. */
const pages = new Map<string, string>();

export async function printToPdf(html: string): Promise<Uint8Array> {
  const printing = session.fromPartition("printing");
  if (!printing.protocol.isProtocolHandled(SCHEME)) printing.protocol.handle(SCHEME, ({ url }) => serve(url));

  const url = `${SCHEME}://print/${randomUUID()}`;
  const window = new BrowserWindow({
    show: false,
    webPreferences: { ...LOCKED_DOWN, javascript: false, session: printing },
  });
  try {
    pages.set(url, html);
    await window.loadURL(url);
    return await window.webContents.printToPDF({
      pageSize: ["US", "CA"].includes(app.getLocaleCountryCode()) ? "Letter" : "A4",
      preferCSSPageSize: true,
      printBackground: true,
    });
  } finally {
    pages.delete(url);
    window.destroy();
  }
}

function serve(url: string): Response {
  return new Response(pages.get(url) ?? "", {
    status: pages.has(url) ? 200 : 404,
    headers: { "Content-Type": "text/html; charset=utf-8", "Content-Security-Policy": POLICY },
  });
}
