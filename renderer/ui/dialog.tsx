// Modal dialogs. `showDialog` lets a command ask a question and wait for the answer.
import { Fragment, type FormEvent, type ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { create } from "zustand";
import { Button } from "./button";
import { Sentence } from "./sentence";
import { common } from "./text";
import "./dialog.css";

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  /** Called by Enter in a field, and by a button of type `submit`. */
  readonly onSubmit?: () => void;
  /** The buttons, the main one last. */
  readonly actions: ReactNode;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

export function Dialog({ title, onClose, onSubmit, actions, wide, children }: DialogProps): ReactNode {
  function submit(event: FormEvent): void {
    event.preventDefault();
    onSubmit?.();
  }
  return (
    <ModalOverlay isOpen onOpenChange={onClose} className="scrim">
      <Modal className={wide ? "modal modal-wide" : "modal"}>
        <AriaDialog className="dialog">
          <form onSubmit={submit}>
            <Heading slot="title">{title}</Heading>
            <div className="dialog-body stack">{children}</div>
            <div className="dialog-actions row">{actions}</div>
          </form>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

interface Shown {
  readonly id: number;
  readonly render: () => ReactNode;
}

const useDialogs = create<{ shown: readonly Shown[] }>(() => ({ shown: [] }));
let lastId = 0;

/** Shows a dialog until it calls `close`. The answer is undefined when the user backs out. */
export function showDialog<Answer = void>(
  render: (close: (answer?: Answer) => void) => ReactNode,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    function close(answer?: Answer): void {
      useDialogs.setState(({ shown }) => ({ shown: shown.filter((dialog) => dialog.id !== id) }));
      resolve(answer);
    }
    useDialogs.setState(({ shown }) => ({ shown: [...shown, { id, render: () => render(close) }] }));
  });
}

export function isDialogShown(): boolean {
  return useDialogs.getState().shown.length > 0;
}

export function Dialogs(): ReactNode {
  const shown = useDialogs((state) => state.shown);
  return shown.map(({ id, render }) => <Fragment key={id}>{render()}</Fragment>);
}

interface Question<Answer> {
  readonly title: string;
  readonly message: ReactNode;
  /** Cancel comes with them. The focus starts on the `primary` one, or else on Cancel. */
  readonly choices: readonly {
    readonly answer: Answer;
    readonly label: string;
    readonly variant?: "primary" | "danger";
  }[];
}

export function ask<const Answer>({ title, message, choices }: Question<Answer>): Promise<Answer | undefined> {
  return showDialog<Answer>((close) => (
    <Dialog
      title={title}
      onClose={() => close()}
      actions={
        <>
          <Button autoFocus={choices.every(({ variant }) => variant !== "primary")} onPress={() => close()}>
            {common().cancel}
          </Button>
          {choices.map(({ answer, label, variant }) => (
            <Button key={label} variant={variant} autoFocus={variant === "primary"} onPress={() => close(answer)}>
              {label}
            </Button>
          ))}
        </>
      }
    >
      {typeof message === "string" ? (
        <p>
          <Sentence text={message} />
        </p>
      ) : (
        message
      )}
    </Dialog>
  ));
}
