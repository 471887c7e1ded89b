// The dialogs that name a file or choose its folder. They stay open, with the reason, when the disk refuses.
import { basename } from "pathe";
import { useState, type ReactNode } from "react";
import type { Reply } from "../../core/service/reply";
import { useEntries } from "../project/store";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Field, Select } from "../ui/field";
import { Notice } from "../ui/notice";
import { common } from "../ui/text";
import { extensionOf, inFolder, isWithin, nameProblem, withExtension } from "./paths";
import { text } from "./text";

export interface PathRequest {
  readonly title: string;
  readonly action: string;
  /** The file or folder that gets the new path, if it exists already. */
  readonly current?: string;
  readonly folder: string;
  /** Added to a name that is typed without one. */
  readonly extension?: string;
  readonly asks: "name" | "folder" | "both";
  readonly submit: (path: string) => Promise<Reply<unknown>>;
}

export function PathDialog(props: PathRequest & { readonly close: (path?: string) => void }): ReactNode {
  const { title, action, current, extension = "", asks, submit, close } = props;
  const entries = useEntries((state) => state.entries) ?? [];
  const [typed, setTyped] = useState(current ? basename(current) : "");
  const [folder, setFolder] = useState(props.folder);
  const [error, setError] = useState<string>();
  const name = withExtension(typed.trim(), extension);
  const path = inFolder(folder, name);

  async function onSubmit(): Promise<void> {
    if (path === current) return close();
    const isTaken = entries.some(({ file }) => file !== current && file.toLowerCase() === path.toLowerCase());
    const problem = nameProblem(typed.trim()) ?? (isTaken ? text().nameTaken(name) : undefined);
    if (problem) return setError(problem);
    const reply = await submit(path);
    if (reply.ok) close(path);
    else setError(reply.failure.message);
  }

  const folders = entries.filter(({ file, kind }) => kind === "directory" && !(current && isWithin(file, current)));
  return (
    <Dialog
      title={title}
      onClose={() => close()}
      onSubmit={() => void onSubmit()}
      actions={
        <>
          <Button onPress={() => close()}>{common().cancel}</Button>
          <Button variant="primary" type="submit">
            {action}
          </Button>
        </>
      }
    >
      {asks !== "folder" && (
        <Field
          autoFocus
          label={text().name}
          value={typed}
          error={error}
          description={typed.trim() && path !== current && !error ? text().willBe(path) : undefined}
          onFocus={({ target }) =>
            (target as HTMLInputElement).setSelectionRange(0, typed.length - extensionOf(typed).length)
          }
          onChange={(value) => {
            setTyped(value);
            setError(undefined);
          }}
        />
      )}
      {(asks === "folder" || (asks === "both" && folders.length > 0)) && (
        <Select
          label={text().folder}
          value={`/${folder}`}
          onChange={(value) => setFolder(value.slice(1))}
          options={[
            { value: "/", label: text().top },
            ...folders.map(({ file }) => ({ value: `/${file}`, label: file })),
          ]}
        />
      )}
      {asks === "folder" && error && <Notice tone="bad">{error}</Notice>}
    </Dialog>
  );
}
