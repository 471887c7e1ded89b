// The values that have changed, in plain words: "income_tax: $4,000.00 → $4,200.00, +$200.00".
import { useState, type ReactNode } from "react";
import type { ValueChange } from "../../core/review/value-changes";
import { Button } from "../ui/button";
import { text } from "./text";

const LONGEST_VALUE = 90;

export function ValueList(props: { readonly values: readonly ValueChange[]; readonly most: number }): ReactNode {
  const { values, most } = props;
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole || values.length <= most + 1 ? values : values.slice(0, most);
  if (values.length === 0) return null;
  return (
    <div className="value-changes">
      <ul aria-label={text().changedValues}>
        {shown.map((change, index) => (
          <Row key={index} {...change} />
        ))}
      </ul>
      {shown.length < values.length && (
        <Button variant="link" onPress={() => setWhole(true)}>
          {text().moreValues(values.length - shown.length)}
        </Button>
      )}
    </div>
  );
}

function Row({ path, before, after, difference }: ValueChange): ReactNode {
  const name = path.map((key, index) => (typeof key === "number" ? text().item(key) : index > 0 ? `.${key}` : key));
  return (
    <li>
      <span className="value-name">
        <code>{name.join("")}</code>
        {text().colon}
      </span>{" "}
      {before !== undefined && <span className="value-before">{shortened(before)}</span>}
      {before !== undefined && after !== undefined && <span className="soft"> → </span>}
      {after !== undefined && <span className="value-after">{shortened(after)}</span>}
      {(difference !== undefined || before === undefined || after === undefined) && (
        <>
          <span className="value-comma">, </span>
          <span className="value-difference">
            {difference ?? (before === undefined ? text().added : text().removed)}
          </span>
        </>
      )}
    </li>
  );
}

/** The whole of it is in the text beneath. */
function shortened(value: string): string {
  const bare = value.replace(/^\|(.*)\|$/, "$1");
  return bare.length > LONGEST_VALUE ? `${bare.slice(0, LONGEST_VALUE)}…` : bare;
}
