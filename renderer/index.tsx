// The window's entry point.
import "./ui/base.css";
import { createRoot } from "react-dom/client";
import { App } from "./app";
import { attempt, logFault, on, reportFault } from "./bridge";
import { FEATURES } from "./features";
import { changeProject } from "./project/lifecycle";
import { useApp } from "./project/store";
import { install } from "./workbench/registry";

async function main(): Promise<void> {
  window.addEventListener("unhandledrejection", (event) => reportFault(event.reason));
  // The browser reports harmless resize loops as events without an error.
  window.addEventListener("error", (event) => event.error && reportFault(event.error));
  install(FEATURES);
  on("project.changed", (change) => void changeProject(change));
  const state = await attempt("app.state", {});
  if (state) {
    useApp.setState({ ...state, project: null });
    await changeProject(state);
  }
  createRoot(document.getElementById("root")!, { onCaughtError: logFault }).render(<App />);
}

void main();
