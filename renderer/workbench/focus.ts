// Moves the keyboard's focus between the parts of the window.

/** What a part is mostly about comes before its other controls. */
const TARGETS = [
  "[data-main-focus]",
  ".cm-content[contenteditable='true'], .xterm-helper-textarea",
  "[role='treeitem'][tabindex='0']",
  "input:not([type='hidden']), button:not(:disabled), [tabindex='0']",
];

/** Focuses the main control inside the element that a selector names, once React has drawn it. */
export function focusRegion(selector: string): void {
  // A closing menu or dialog gives the focus back on the next frame, and this must come after.
  requestAnimationFrame(() => requestAnimationFrame(() => focusInside(document.querySelector(selector))));
}

export function focusTab(): void {
  focusRegion("[data-tab-content]");
}

/**
 * For a tab that came forward by itself, over the one that had the focus. No button gets it, since a key meant for
 * the text would press that button.
 */
export function catchLostFocus(): void {
  requestAnimationFrame(() => {
    if (document.activeElement === document.body) document.querySelector<HTMLElement>("[data-tab-content]")?.focus();
  });
}

/** F6 walks through the toolbar, the side views, the page, the panel and any notification. */
export function stepRegion(step: 1 | -1): void {
  const regions = [...document.querySelectorAll("[data-region]")].filter((region) => target(region));
  const current = regions.findLastIndex((region) => region.contains(document.activeElement));
  focusInside(regions.at((current + step) % regions.length));
}

function focusInside(region: Element | null | undefined): void {
  if (!region || document.querySelector("[role='dialog']")) return;
  (target(region) ?? (region as HTMLElement)).focus();
}

function target(region: Element): HTMLElement | undefined {
  return TARGETS.flatMap((selector) => region.querySelector<HTMLElement>(selector) ?? [])[0];
}
