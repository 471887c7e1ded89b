import type { ComponentProps, ReactNode } from "react";
import { Button } from "../ui/button";
import { useBuild } from "./store";

/** Starts a step. While one runs it does nothing, but unlike a disabled button it keeps the keyboard's focus. */
export function StepButton({ onPress, ...props }: ComponentProps<typeof Button>): ReactNode {
  const isBusy = useBuild(({ running }) => running !== undefined);
  return <Button {...props} aria-disabled={isBusy || undefined} onPress={isBusy ? undefined : onPress} />;
}
