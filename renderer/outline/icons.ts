import {
  Box,
  Braces,
  CornerDownRight,
  Equal,
  FlaskConical,
  List,
  type LucideIcon,
  Package,
  ScrollText,
  Section,
  SquareFunction,
  Table2,
} from "lucide-react";
import type { OutlineKind } from "../../core/editor/outline";

export const ICONS: Readonly<Record<OutlineKind, LucideIcon>> = {
  heading: Section,
  scope: Box,
  "scope-use": Braces,
  structure: Table2,
  enumeration: List,
  external: Package,
  toplevel: SquareFunction,
  definition: Equal,
  exception: CornerDownRight,
  test: FlaskConical,
  cram: ScrollText,
};
