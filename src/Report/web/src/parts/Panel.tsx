import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

interface PanelProps {
  title: string;
  /** Controls and notes to show beside the title. */
  toolbar?: ComponentChildren;
  className?: string;
  /** Adds a button that makes the panel fill the window. */
  canEnlarge?: boolean;
  children: ComponentChildren;
}

/** A titled box of the page. */
export function Panel({ title, toolbar, className = "", canEnlarge, children }: PanelProps) {
  const [isEnlarged, setEnlarged] = useState(false);

  // The listener is on the document, because a click on the panel's text moves the focus out of the panel.
  useLayoutEffect(() => {
    if (!isEnlarged) return;
    const closeOnEscape = (event: KeyboardEvent) => {
      if (event.key === "Escape") setEnlarged(false);
    };
    document.addEventListener("keydown", closeOnEscape);
    return () => document.removeEventListener("keydown", closeOnEscape);
  }, [isEnlarged]);

  return (
    <section class={`panel ${className} ${isEnlarged ? "enlarged" : ""}`} aria-label={title}>
      <div class="bar">
        <h2>{title}</h2>
        {toolbar}
        {canEnlarge && (
          <button class="enlarge" onClick={() => setEnlarged(!isEnlarged)}>
            {isEnlarged ? "Close" : "Enlarge"}
          </button>
        )}
      </div>
      {children}
    </section>
  );
}
