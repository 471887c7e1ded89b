// A secondary button of the toolbar. In a narrow window it gives up its words, so that the main action stays in sight.
import type { LucideIcon } from "lucide-react";
import { useSyncExternalStore, type ReactNode } from "react";
import { Button, IconButton } from "../ui/button";

interface Props {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly variant?: "quiet";
  /** The narrowest window that has room for the label, in CSS pixels. French sets it. */
  readonly labelledFrom: number;
  readonly onPress: () => void;
}

export function ToolbarButton({ icon, label, variant, labelledFrom, onPress }: Props): ReactNode {
  const hasRoom = useSyncExternalStore(onResize, () => innerWidth >= labelledFrom);
  if (!hasRoom) return <IconButton icon={icon} label={label} onPress={onPress} />;
  return (
    <Button variant={variant} icon={icon} onPress={onPress}>
      {label}
    </Button>
  );
}

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}
