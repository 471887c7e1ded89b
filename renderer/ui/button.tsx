// Buttons. The main action of a screen is a labelled `primary` one; an icon alone is for secondary actions.
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button as AriaButton, ToggleButton, Tooltip, TooltipTrigger, type ButtonProps } from "react-aria-components";
import "./button.css";

// `isPending` leaves an announcement in the page that points at the button after it has gone.
interface Props extends Omit<ButtonProps, "children" | "className" | "isPending"> {
  readonly variant?: "primary" | "plain" | "quiet" | "danger" | "link";
  readonly icon?: LucideIcon;
  readonly children: ReactNode;
}

export function Button({ variant = "plain", icon: Icon, children, ...props }: Props): ReactNode {
  return (
    <AriaButton {...props} className={`button button-${variant}`}>
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </AriaButton>
  );
}

interface IconProps extends Omit<ButtonProps, "children" | "className"> {
  readonly icon: LucideIcon;
  readonly label: string;
}

export function IconButton({ icon: Icon, label, ...props }: IconProps): ReactNode {
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      <AriaButton {...props} aria-label={label} className="button button-quiet button-icon">
        <Icon size={15} aria-hidden />
      </AriaButton>
      <Tooltip className="tooltip" offset={6} placement="bottom">
        {label}
      </Tooltip>
    </TooltipTrigger>
  );
}

interface ToggleProps {
  readonly icon?: LucideIcon;
  readonly isSelected: boolean;
  readonly isDisabled?: boolean;
  readonly onChange: (isSelected: boolean) => void;
  readonly children: ReactNode;
}

/** A button that stays pressed. */
export function Toggle({ icon: Icon, children, ...props }: ToggleProps): ReactNode {
  return (
    <ToggleButton {...props} className="button button-quiet">
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </ToggleButton>
  );
}
