// The project's terminals. Each is a shell in the main process and a screen here.
import { create } from "zustand";
import { call } from "../bridge";
import { createScreen, type Screen } from "./screen";

export interface Session extends Screen {
  readonly id: number;
  readonly title: string;
}

interface TerminalsState {
  readonly sessions: readonly Session[];
  readonly active: number | undefined;
  readonly isOpening: boolean;
  /** Why the last one could not start. */
  readonly failure: string | undefined;
}

export const useTerminals = create<TerminalsState>(() => ({
  sessions: [],
  active: undefined,
  isOpening: false,
  failure: undefined,
}));

export async function openTerminal(): Promise<void> {
  if (useTerminals.getState().isOpening) return;
  useTerminals.setState({ isOpening: true, failure: undefined });
  const screen = await createScreen();
  const { terminal } = screen;
  const reply = await call("terminal.open", { columns: terminal.cols, rows: terminal.rows });
  if (!reply.ok) {
    terminal.dispose();
    return useTerminals.setState({ isOpening: false, failure: reply.failure.message });
  }
  const { id, title } = reply.value;
  terminal.onData((data) => void call("terminal.write", { id, data }));
  terminal.onResize(({ cols, rows }) => void call("terminal.resize", { id, columns: cols, rows }));
  useTerminals.setState(({ sessions }) => {
    const name = (n: number): string => (n === 1 ? title : `${title} ${n}`);
    let number = 1;
    while (sessions.some((session) => session.title === name(number))) number++;
    return { sessions: [...sessions, { ...screen, id, title: name(number) }], active: id, isOpening: false };
  });
}

export function sessionOf(id: number | undefined): Session | undefined {
  return useTerminals.getState().sessions.find((session) => session.id === id);
}

export function closeTerminal(id: number): void {
  void call("terminal.close", { id });
  forgetTerminal(id);
}

export function forgetTerminal(id: number): void {
  sessionOf(id)?.terminal.dispose();
  useTerminals.setState(({ sessions, active }) => {
    const others = sessions.filter((session) => session.id !== id);
    return { sessions: others, active: active === id ? others.at(-1)?.id : active };
  });
}
