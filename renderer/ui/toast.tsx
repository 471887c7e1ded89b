// Brief messages in a corner of the window.
import { X } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { create } from "zustand";
import { Button } from "./button";
import type { Action } from "./menu";
import { StatusIcon, type Tone } from "./notice";
import { Sentence } from "./sentence";
import { common } from "./text";
import "./toast.css";

interface Toast {
  readonly message: string;
  readonly tone: Tone;
  readonly action?: Action | undefined;
}

const MOST_SHOWN = 3;
const READING_MILLISECONDS = 8000;

const useToasts = create<{ toasts: readonly Toast[] }>(() => ({ toasts: [] }));

/** Bad news and cautions stay until they are dismissed; the others fade. */
export function toast(message: string, { tone = "info", action }: Partial<Omit<Toast, "message">> = {}): void {
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((shown) => shown.message !== message), { message, tone, action }].slice(-MOST_SHOWN),
  }));
}

export function clearToasts(): void {
  useToasts.setState({ toasts: [] });
}

export function Toasts(): ReactNode {
  const toasts = useToasts((state) => state.toasts);
  return (
    // The attribute keeps toasts readable and within reach while a dialog is open.
    <section
      className="toasts"
      aria-label={common().notifications}
      aria-live="polite"
      data-region
      data-react-aria-top-layer
    >
      {toasts.map((shown) => (
        <ToastView key={shown.message} shown={shown} />
      ))}
    </section>
  );
}

function ToastView({ shown }: { readonly shown: Toast }): ReactNode {
  const { message, tone, action } = shown;
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (held || tone === "bad" || tone === "caution") return undefined;
    const timer = setTimeout(() => dismiss(shown), READING_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [held, shown, tone]);
  const hold = (): void => setHeld(true);
  const release = (): void => setHeld(false);
  return (
    <div className="toast" onPointerEnter={hold} onPointerLeave={release} onFocus={hold} onBlur={release}>
      <StatusIcon tone={tone} size={16} />
      <p>
        <Sentence text={message} />
      </p>
      {action && (
        <Button
          onPress={() => {
            dismiss(shown);
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <Button variant="quiet" aria-label={common().dismiss} onPress={() => dismiss(shown)}>
        <X size={14} aria-hidden />
      </Button>
    </div>
  );
}

function dismiss(shown: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other !== shown) }));
}
