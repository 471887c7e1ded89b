// Every feature of the window. Views, buttons and status items appear in this order.
import { documentsFeature } from "./documents/feature";
import { filesFeature } from "./files/feature";
import { helpFeature } from "./help/feature";
import { historyFeature } from "./history/feature";
import { paletteFeature } from "./palette/feature";
import { projectFeature } from "./project/feature";
import { settingsFeature } from "./settings/feature";
import { terminalFeature } from "./terminal/feature";
import { testsFeature } from "./tests/feature";
import type { Feature } from "./workbench/feature";
import { workbenchFeature } from "./workbench/workbench-feature";

export const FEATURES: readonly Feature[] = [
  workbenchFeature,
  settingsFeature,
  projectFeature,
  filesFeature,
  documentsFeature,
  historyFeature,
  paletteFeature,
  testsFeature,
  terminalFeature,
  helpFeature,
];
