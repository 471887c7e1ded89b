import { spawn } from "node:child_process";
import { hasDisplay } from "../../../scripts/programs.mjs";

/** The environment that gives an app a screen. Without a display, each app has its own Xvfb, and so the focus. */
export async function openDisplay() {
  if (hasDisplay()) return { environment: {}, close() {} };
  // -terminate: the server goes when its last client does, even if the test run is killed.
  const options = ["-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp", "-terminate", "10"];
  const server = spawn("Xvfb", options, { stdio: ["ignore", "pipe", "ignore"] });
  const number = await new Promise((resolve, reject) => {
    server.stdout.once("data", (data) => resolve(String(data).trim()));
    server.once("error", () => reject(new Error("There is no display, and Xvfb is not installed.")));
    server.once("exit", (status) => reject(new Error(`Xvfb ended with status ${status}.`)));
  });
  return { environment: { DISPLAY: `:${number}` }, close: () => void server.kill() };
}
