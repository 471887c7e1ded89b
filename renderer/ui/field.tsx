// Form controls, each with its label, its help and its error.
import { Check, ChevronDown, Search } from "lucide-react";
import type { ReactNode, Ref } from "react";
import * as Aria from "react-aria-components";
import { Sentence } from "./sentence";
import "./field.css";
import "./menu.css";

interface Labelled {
  readonly label: string;
  /** Keeps the label for screen readers alone. */
  readonly hideLabel?: boolean;
  readonly description?: string | undefined;
}

interface FieldProps extends Labelled, Omit<Aria.TextFieldProps, "children" | "className"> {
  readonly error?: string | undefined;
  readonly placeholder?: string;
  readonly inputRef?: Ref<HTMLInputElement>;
}

export function Field({
  label,
  hideLabel,
  description,
  error,
  placeholder,
  inputRef,
  ...props
}: FieldProps): ReactNode {
  return (
    <Aria.TextField {...props} className="field" isInvalid={error !== undefined} validationBehavior="aria">
      <Aria.Label className={hideLabel ? "unseen" : "field-label"}>{label}</Aria.Label>
      <Aria.Input ref={inputRef} className="input" placeholder={placeholder} spellCheck={false} />
      <Description text={description} />
      <Aria.FieldError className="field-error">{error && <Sentence text={error} />}</Aria.FieldError>
    </Aria.TextField>
  );
}

interface FilterProps extends Omit<Aria.SearchFieldProps, "children" | "className"> {
  readonly label: string;
}

/** A field that narrows a list. Escape empties it. */
export function Filter({ label, ...props }: FilterProps): ReactNode {
  return (
    <Aria.SearchField {...props} aria-label={label} className="filter">
      <Search size={14} aria-hidden />
      <Aria.Input className="input" placeholder={label} spellCheck={false} />
    </Aria.SearchField>
  );
}

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
}

interface ChoiceProps<Value extends string> extends Labelled {
  readonly options: readonly Option<Value>[];
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
}

export function Select<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  return (
    <Aria.Select
      className="field"
      value={props.value ?? null}
      onChange={(value) => props.onChange(value as Value)}
      placeholder={props.placeholder}
      isDisabled={props.isDisabled}
    >
      <Aria.Label className={props.hideLabel ? "unseen" : "field-label"}>{props.label}</Aria.Label>
      <Aria.Button className="input select">
        <Aria.SelectValue className="clip" />
        <ChevronDown size={14} aria-hidden />
      </Aria.Button>
      <Description text={props.description} />
      <Aria.Popover className="popover" offset={4}>
        <Aria.ListBox className="menu">
          {props.options.map(({ value, label }) => (
            <Aria.ListBoxItem key={value} id={value} className="menu-item">
              {label}
            </Aria.ListBoxItem>
          ))}
        </Aria.ListBox>
      </Aria.Popover>
    </Aria.Select>
  );
}

/** A few options, all in sight. */
export function Choice<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  return (
    <Aria.RadioGroup
      className="field"
      orientation="horizontal"
      value={props.value ?? null}
      onChange={(value) => props.onChange(value as Value)}
      isDisabled={props.isDisabled}
    >
      <Aria.Label className={props.hideLabel ? "unseen" : "field-label"}>{props.label}</Aria.Label>
      <div className="choice">
        {props.options.map(({ value, label }) => (
          <Aria.Radio key={value} value={value} className="choice-option">
            {label}
          </Aria.Radio>
        ))}
      </div>
      <Description text={props.description} />
    </Aria.RadioGroup>
  );
}

interface CheckboxProps extends Omit<Aria.CheckboxProps, "children" | "className"> {
  readonly children: ReactNode;
}

export function Checkbox({ children, ...props }: CheckboxProps): ReactNode {
  return (
    <Aria.Checkbox {...props} className="checkbox">
      <span className="checkbox-box">
        <Check size={12} aria-hidden />
      </span>
      {children}
    </Aria.Checkbox>
  );
}

function Description({ text }: { readonly text: string | undefined }): ReactNode {
  if (!text) return null;
  return (
    <Aria.Text slot="description" className="field-description">
      <Sentence text={text} />
    </Aria.Text>
  );
}
