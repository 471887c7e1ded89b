// CodeMirror's tooltips and widgets are plain DOM. Text given here stays text.

export function element(tag: string, className: string, ...children: readonly (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** A message whose `backquoted` parts are set as code. */
export function sentence(message: string): (Node | string)[] {
  return message.split(/`([^`\n]+)`/).map((part, index) => (index % 2 === 0 ? part : element("code", "quoted", part)));
}
