// Ways to tell the user how things stand. A status is a shape and a word as well as a colour.
import { Circle, CircleCheck, CircleX, Info, LoaderCircle, TriangleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { ProgressBar } from "react-aria-components";
import { Sentence } from "./sentence";
import "./notice.css";

export type Tone = "good" | "bad" | "caution" | "info" | "busy" | "idle";

const ICONS: Readonly<Record<Tone, LucideIcon>> = {
  good: CircleCheck,
  bad: CircleX,
  caution: TriangleAlert,
  info: Info,
  busy: LoaderCircle,
  idle: Circle,
};

/** The shape alone: the text next to it must give the word. */
export function StatusIcon({ tone, size = 15 }: { readonly tone: Tone; readonly size?: number }): ReactNode {
  const Icon = ICONS[tone];
  return <Icon size={size} className={`status-icon tone-${tone}`} aria-hidden />;
}

export function Status({ tone, children }: { readonly tone: Tone; readonly children: ReactNode }): ReactNode {
  return (
    <span className={`status tone-${tone}`}>
      <StatusIcon tone={tone} />
      {children}
    </span>
  );
}

interface NoticeProps {
  readonly tone: Tone;
  readonly children: ReactNode;
  readonly actions?: ReactNode;
  /** Spans the top of a view, in place of standing in its text. */
  readonly banner?: boolean;
}

/** A message that stays until its cause is gone, with the next step beside it. */
export function Notice({ tone, children, actions, banner }: NoticeProps): ReactNode {
  return (
    <div
      className={`notice notice-${tone}${banner ? " notice-banner" : ""}`}
      role={tone === "bad" ? "alert" : "status"}
    >
      <StatusIcon tone={tone} size={16} />
      <div className="notice-text">{typeof children === "string" ? <Sentence text={children} /> : children}</div>
      {actions && <div className="notice-actions row">{actions}</div>}
    </div>
  );
}

interface EmptyStateProps {
  readonly icon?: LucideIcon;
  readonly title: string;
  readonly children?: ReactNode;
  /** The one obvious next step. */
  readonly action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: EmptyStateProps): ReactNode {
  return (
    <div className="empty-state">
      {Icon && <Icon size={26} aria-hidden />}
      <p className="empty-state-title">{title}</p>
      {children && <p className="soft">{typeof children === "string" ? <Sentence text={children} /> : children}</p>}
      {action && <div className="row">{action}</div>}
    </div>
  );
}

/** Without a `total`, it shows only that work goes on. */
export function Progress(props: {
  readonly label: string;
  readonly done?: number;
  readonly total?: number;
}): ReactNode {
  const { label, done = 0, total } = props;
  return (
    <ProgressBar className="progress" aria-label={label} value={done} maxValue={total || 1} isIndeterminate={!total}>
      {({ percentage }) => (
        <div className={total ? "" : "progress-endless"} style={{ width: `${percentage ?? 30}%` }} />
      )}
    </ProgressBar>
  );
}
