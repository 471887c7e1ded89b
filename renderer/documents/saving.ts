// Saving and closing. A failed save leaves the text on screen, with the reason above it.
import { basename } from "pathe";
import { attempt, call, report } from "../bridge";
import { ask } from "../ui/dialog";
import { toast } from "../ui/toast";
import { openTab } from "../workbench/tabs";
import { documentOf, forgetDocument, isUnsaved, receive, setFailure, useDocuments } from "./store";
import { text } from "./text";

export async function saveDocument(file: string): Promise<boolean> {
  const reply = await call("documents.save", { file });
  const failure = reply.ok || reply.failure.kind === "conflict" ? undefined : reply.failure;
  setFailure(file, failure);
  if (reply.ok) receive(reply.value);
  else openTab(failure ? "file" : "conflict", file);
  return reply.ok;
}

/** One file that cannot be saved does not hold back the others. */
export async function saveAll(): Promise<void> {
  for (const document of useDocuments.getState().documents.values()) {
    if (isUnsaved(document)) await saveDocument(document.file);
  }
}

export async function saveCopy(file: string): Promise<void> {
  const path = await attempt("documents.saveCopy", { file });
  if (path) toast(text().copySaved(path), { tone: "good" });
}

/** Asks about unsaved text. Resolves to false when the document must stay open. */
export async function closeDocument(file: string): Promise<boolean> {
  const answer = isUnsaved(documentOf(file)) ? await askAboutUnsaved(file) : "close";
  if (answer === undefined || (answer === "save" && !(await saveDocument(file)))) return false;
  const reply = await call("documents.close", answer === "discard" ? { file, unsaved: "discard" } : { file });
  // A file that never opened has nothing to lose.
  if (documentOf(file) && !(reply.ok && reply.value)) {
    if (!reply.ok) report(reply.failure);
    return false;
  }
  forgetDocument(file);
  return true;
}

function askAboutUnsaved(file: string): Promise<"save" | "discard" | undefined> {
  openTab("file", file);
  return ask({
    title: text().askTitle(basename(file)),
    message: text().askMessage,
    choices: [
      { answer: "discard", label: text().discard },
      { answer: "save", label: text().save, variant: "primary" },
    ],
  });
}
