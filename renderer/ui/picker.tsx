// Like `Select`, for a list that is too long to read: it opens with a field that narrows it.
import { ChevronDown, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import * as Aria from "react-aria-components";
import { Filter } from "./field";
import { common } from "./text";
import "./picker.css";

export interface Pick {
  readonly value: string;
  readonly label: string;
  readonly detail?: string | undefined;
}

interface PickerProps {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly icon?: LucideIcon;
  readonly options: readonly Pick[];
  readonly value: string | undefined;
  readonly onChange: (value: string) => void;
  /** Shown while no option has the value. */
  readonly placeholder?: string | undefined;
  readonly isDisabled?: boolean;
}

export function Picker({ label, hideLabel, icon: Icon, options, value, onChange, ...props }: PickerProps): ReactNode {
  const { contains } = Aria.useFilter({ sensitivity: "base" });
  const hasWords = (text: string, typed: string): boolean => typed.split(/\s+/).every((word) => contains(text, word));
  return (
    <Aria.Select
      className="field picker"
      value={value ?? null}
      onChange={(chosen) => chosen !== null && onChange(String(chosen))}
      isDisabled={props.isDisabled}
    >
      <Aria.Label className={hideLabel ? "unseen" : "field-label"}>{label}</Aria.Label>
      <Aria.Button className="input select">
        {Icon && <Icon size={14} aria-hidden />}
        <Aria.SelectValue className="clip spacer">
          {options.find((option) => option.value === value)?.label ?? props.placeholder ?? label}
        </Aria.SelectValue>
        <ChevronDown size={14} aria-hidden />
      </Aria.Button>
      <Aria.Popover className="popover picker-popover" offset={4} placement="bottom start" maxHeight={420}>
        <Aria.Autocomplete filter={hasWords}>
          <Filter label={common().narrow} autoFocus />
          <Aria.ListBox className="menu" renderEmptyState={() => <p className="soft">{common().noMatch}</p>}>
            {options.map(({ value, label, detail = "" }) => (
              <Aria.ListBoxItem key={value} id={value} textValue={`${label} ${detail}`} className="menu-item">
                <span className="clip">{label}</span> <span className="clip soft picker-detail">{detail}</span>
              </Aria.ListBoxItem>
            ))}
          </Aria.ListBox>
        </Aria.Autocomplete>
      </Aria.Popover>
    </Aria.Select>
  );
}
