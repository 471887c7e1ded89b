// The frame of a tab that is not a file: a title, its actions, and a body.
import type { ReactNode } from "react";
import "./page.css";

interface PageProps {
  readonly title: ReactNode;
  /** A line above the title, such as a status. */
  readonly overline?: ReactNode;
  readonly subtitle?: ReactNode;
  readonly actions?: ReactNode;
  /** `reading` scrolls in a column of a comfortable width; `full` leaves all the room to the children. */
  readonly layout?: "reading" | "full";
  readonly children: ReactNode;
}

export function Page({ title, overline, subtitle, actions, layout = "reading", children }: PageProps): ReactNode {
  return (
    <div className={`page page-${layout}`} tabIndex={layout === "reading" ? 0 : undefined}>
      <div className="page-head">
        <div className="page-titles">
          {overline && <div className="row">{overline}</div>}
          <h2>{title}</h2>
        </div>
        {actions && <div className="page-actions row">{actions}</div>}
        {subtitle && <div className="page-subtitle soft">{subtitle}</div>}
      </div>
      <div className="page-body">{children}</div>
    </div>
  );
}

export function Section({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <section className="page-section stack">
      <h3>{title}</h3>
      {children}
    </section>
  );
}
