import type { ReactNode } from "react";
import { Switch as AriaSwitch } from "react-aria-components";
import "./switch.css";

interface Props {
  readonly isSelected: boolean;
  readonly onChange: (isSelected: boolean) => void;
  /** What it does, for a tooltip. */
  readonly hint?: string;
  readonly children: string;
}

/** A setting that takes effect at once. */
export function Switch({ hint, children, ...props }: Props): ReactNode {
  return (
    <AriaSwitch {...props} className="switch">
      <span className="switch-track" title={hint} />
      <span title={hint}>{children}</span>
    </AriaSwitch>
  );
}
