import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode } from "react";
import { Button } from "./button";
import { EmptyState } from "./notice";
import { common } from "./text";

interface Props {
  readonly children: ReactNode;
  /** For a part too small to hold a message: it disappears. */
  readonly silent?: boolean;
}

/** Keeps a fault in one view from blanking the window. The root sends the error to the log. */
export class Boundary extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    if (this.props.silent) return null;
    const retry = <Button onPress={() => this.setState({ failed: false })}>{common().retry}</Button>;
    return (
      <EmptyState icon={TriangleAlert} title={common().viewFailed} action={retry}>
        {common().viewFailedNext}
      </EmptyState>
    );
  }
}
