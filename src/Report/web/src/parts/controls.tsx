import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";

export function Choice(props: { label: string; options: string[]; chosen: number; onChoose: (index: number) => void }) {
  const id = useId();
  return (
    <span class="control">
      <label for={id}>{props.label}</label>
      <select id={id} value={props.chosen} onChange={(event) => props.onChoose(event.currentTarget.selectedIndex)}>
        {props.options.map((option, index) => (
          <option value={index}>{option}</option>
        ))}
      </select>
    </span>
  );
}

export function Toggle(props: { label: string; on: boolean; swatch?: string; onToggle: (on: boolean) => void }) {
  return (
    <label class={props.on ? "control toggle" : "control toggle off"}>
      <input type="checkbox" checked={props.on} onChange={(event) => props.onToggle(event.currentTarget.checked)} />
      {props.swatch && <i class="dot" style={{ background: props.swatch }} />}
      {props.label}
    </label>
  );
}

interface SliderProps {
  label: string;
  range: [number, number];
  step: number;
  value: number;
  text: string;
  onSlide: (value: number) => void;
}

export function Slider({ label, range: [low, high], step, value, text, onSlide }: SliderProps) {
  const id = useId();
  return (
    <span class="control slider">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="range"
        min={low}
        max={high}
        step={step}
        value={value}
        aria-valuetext={text}
        onInput={(event) => onSlide(event.currentTarget.valueAsNumber)}
      />
      <span class="reading">{text}</span>
    </span>
  );
}

export function Zoom({ onZoom, onFit }: { onZoom: (factor: number) => void; onFit: () => void }) {
  return (
    <span class="buttons">
      <button aria-label="Zoom in" onClick={() => onZoom(1.5)}>
        +
      </button>
      <button aria-label="Zoom out" onClick={() => onZoom(1 / 1.5)}>
        −
      </button>
      <button onClick={onFit}>Fit</button>
    </span>
  );
}

interface PanelProps {
  title: string;
  tools?: ComponentChildren;
  kind?: string;
  /** Offers to fill the window. */
  grows?: boolean;
  children: ComponentChildren;
}

export function Panel({ title, tools, kind = "", grows, children }: PanelProps) {
  const [grown, setGrown] = useState(false);

  // On the document, because a click on the panel's text takes the focus out of it.
  useLayoutEffect(() => {
    if (!grown) return;
    const close = (event: KeyboardEvent) => {
      if (event.key === "Escape") setGrown(false);
    };
    document.addEventListener("keydown", close);
    return () => document.removeEventListener("keydown", close);
  }, [grown]);

  return (
    <section class={`panel ${kind} ${grown ? "grown" : ""}`} aria-label={title}>
      <div class="bar">
        <h2>{title}</h2>
        {tools}
        {grows && (
          <button class="grow" onClick={() => setGrown(!grown)}>
            {grown ? "Close" : "Enlarge"}
          </button>
        )}
      </div>
      {children}
    </section>
  );
}
