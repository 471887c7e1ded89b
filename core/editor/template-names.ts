/** What the Insert menu offers, in its order. */
export const TEMPLATES = ["article", "codeBlock", "scope", "definition", "exception", "scopeTest", "cramTest"] as const;

export type TemplateName = (typeof TEMPLATES)[number];
