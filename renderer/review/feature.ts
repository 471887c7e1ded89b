import { GitCompareArrows } from "lucide-react";
import { useTests } from "../tests/store";
import type { Feature } from "../workbench/feature";
import { useAccepted } from "./accept";
import { reviewable } from "./proposals";
import { ReviewTab } from "./review-tab";
import { openReview, useReview } from "./store";
import { text } from "./text";

export const reviewFeature: Feature = {
  tabKinds: [{ kind: "review", title: () => text().title, icon: GitCompareArrows, Component: ReviewTab, single: true }],
  commands: {
    "tests.review": { enabled: () => reviewable(useTests.getState()).length > 0, run: () => openReview() },
  },
  projectClosed() {
    useAccepted.setState(useAccepted.getInitialState());
    useReview.setState(useReview.getInitialState());
  },
};
