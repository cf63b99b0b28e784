import { useId } from "preact/hooks";

interface SelectProps {
  label: string;
  options: string[];
  /** An index into the options. */
  chosen: number;
  onChoose: (index: number) => void;
}

export function Select({ label, options, chosen, onChoose }: SelectProps) {
  const id = useId();
  return (
    <span class="control">
      <label for={id}>{label}</label>
      <select id={id} value={chosen} onChange={(event) => onChoose(event.currentTarget.selectedIndex)}>
        {options.map((option, index) => (
          <option value={index}>{option}</option>
        ))}
      </select>
    </span>
  );
}

interface LayerToggleProps<Layers> {
  label: string;
  layer: keyof Layers;
  /** The colour of a dot before the label. */
  colour?: string;
  /** Whether each layer is shown. */
  layers: Layers;
  onChange: (layers: Layers) => void;
}

/** A checkbox that shows or hides one layer of a view. */
export function LayerToggle<Layers extends Record<keyof Layers, boolean>>(props: LayerToggleProps<Layers>) {
  const { label, layer, colour, layers, onChange } = props;
  const isShown = layers[layer];
  return (
    <label class={isShown ? "control toggle" : "control toggle off"}>
      <input
        type="checkbox"
        checked={isShown}
        onChange={(event) => onChange({ ...layers, [layer]: event.currentTarget.checked })}
      />
      {colour && <i class="dot" style={{ background: colour }} />}
      {label}
    </label>
  );
}

interface SliderProps {
  label: string;
  range: [number, number];
  step: number;
  value: number;
  /** The value as it is shown and read aloud. */
  text: string;
  onSlide: (value: number) => void;
}

export function Slider({ label, range: [min, max], step, value, text, onSlide }: SliderProps) {
  const id = useId();
  return (
    <span class="control slider">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        aria-valuetext={text}
        onInput={(event) => onSlide(event.currentTarget.valueAsNumber)}
      />
      <span class="reading">{text}</span>
    </span>
  );
}

/** The zoom of one press of a button. It is coarser than a key's, since a key repeats when it is held. */
const BUTTON_ZOOM_FACTOR = 1.5;

export function ZoomButtons({ onZoom, onFit }: { onZoom: (factor: number) => void; onFit: () => void }) {
  return (
    <span class="buttons">
      <button aria-label="Zoom in" onClick={() => onZoom(BUTTON_ZOOM_FACTOR)}>
        +
      </button>
      <button aria-label="Zoom out" onClick={() => onZoom(1 / BUTTON_ZOOM_FACTOR)}>
        −
      </button>
      <button onClick={onFit}>Fit</button>
    </span>
  );
}
