// Every feature of the window. Views, buttons and status items appear in this order.
import { buildFeature } from "./build/feature";
import { casesFeature } from "./cases/feature";
import { diagramsFeature } from "./diagrams/feature";
import { coverageFeature } from "./coverage/feature";
import { documentsFeature } from "./documents/feature";
import { editorFeature } from "./editor/feature";
import { filesFeature } from "./files/feature";
import { gapsFeature } from "./gaps/feature";
import { helpFeature } from "./help/feature";
import { historyFeature } from "./history/feature";
import { outlineFeature } from "./outline/feature";
import { paletteFeature } from "./palette/feature";
import { problemsFeature } from "./problems/feature";
import { projectFeature } from "./project/feature";
import { publishingFeature } from "./publishing/feature";
import { referencesFeature } from "./references/feature";
import { reviewFeature } from "./review/feature";
import { searchFeature } from "./search/feature";
import { settingsFeature } from "./settings/feature";
import { terminalFeature } from "./terminal/feature";
import { testsFeature } from "./tests/feature";
import { whyFeature } from "./why/feature";
import type { Feature } from "./workbench/feature";
import { workbenchFeature } from "./workbench/workbench-feature";

export const FEATURES: readonly Feature[] = [
  workbenchFeature,
  settingsFeature,
  projectFeature,
  filesFeature,
  documentsFeature,
  editorFeature,
  outlineFeature,
  searchFeature,
  problemsFeature,
  referencesFeature,
  historyFeature,
  publishingFeature,
  paletteFeature,
  casesFeature,
  whyFeature,
  diagramsFeature,
  gapsFeature,
  testsFeature,
  buildFeature,
  reviewFeature,
  coverageFeature,
  terminalFeature,
  helpFeature,
];
