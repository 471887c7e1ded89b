// Shows a page that the core has typeset, in a shadow tree so that its styles and the window's stay apart.
import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from "react";

/** A long law is laid out only where it is being read. */
const LAZY_LAYOUT = ".law-text, .code-wrapper { content-visibility: auto; contain-intrinsic-size: auto 200px; }";

interface Props {
  readonly html: string;
  readonly language: string;
  readonly label: string;
}

export function Sheet({ html, language, label }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const root = host.current!.shadowRoot ?? host.current!.attachShadow({ mode: "open" });
    const page = new DOMParser().parseFromString(html, "text/html");
    const styles = page.querySelector("style")!;
    styles.append(LAZY_LAYOUT);
    const body = document.createElement("body");
    body.append(...Array.from(page.querySelector("main")!.childNodes));
    root.replaceChildren(styles, body);
  }, [html]);
  return (
    <section className="preview-desk" aria-label={label} tabIndex={0}>
      <div ref={host} className="preview-sheet" lang={language} onClick={followLink} />
    </section>
  );
}

/** Only links within the page lead anywhere: the app never goes to the network. */
function followLink(event: MouseEvent<HTMLElement>): void {
  const link = event.nativeEvent.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link) return;
  event.preventDefault();
  const address = link.getAttribute("href") ?? "";
  if (!address.startsWith("#")) return;
  const target = event.currentTarget.shadowRoot!.getElementById(address.slice(1).replaceAll("%25", "%"));
  target?.closest("details")?.setAttribute("open", "");
  target?.querySelector("a")?.focus({ preventScroll: true });
  target?.scrollIntoView();
}
