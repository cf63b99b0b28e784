import { max } from "d3-array";
import { useRef } from "preact/hooks";
import type { ColourScale } from "../data/colours";
import { FONT_SIZE, textWidth } from "./text";
import { useSize } from "./useSize";

/** The space between two labels, in pixels. */
const LABEL_GAP = 6;

/** The width of a class's cell when the labels are short and the legend has room, in pixels. */
const DEFAULT_CELL_WIDTH = 40;

/** The key to a colour scale. If it is too narrow to label every break, it labels every second or third. */
export function Legend({ scale }: { scale: ColourScale }) {
  const { title, breaks, colours, format, note } = scale;
  const bar = useRef<HTMLDivElement>(null);
  const { width } = useSize(bar);
  const labels = breaks.map(format);
  const labelWidth = (max(labels, (label) => textWidth(label, FONT_SIZE)) ?? 0) + LABEL_GAP;
  const cellWidth = Math.max(DEFAULT_CELL_WIDTH, labelWidth);

  // A pixel is allowed for each cell, since the bar's measured width is rounded.
  const labelStride = width > 0 ? Math.ceil((labelWidth * colours.length) / (width + colours.length)) : 1;

  const cells = colours.map((background, i) => {
    const name = nameOfClass(scale, i);
    if (name) {
      const namedWidth = textWidth(name, FONT_SIZE) + labelWidth;
      return (
        <i class="named" style={{ background, width: `${namedWidth}px` }}>
          <span>{name}</span>
        </i>
      );
    }
    const isLabelled = i < breaks.length && i % labelStride === 0 && !nameOfClass(scale, i + 1);
    return <i style={{ background, width: `${cellWidth}px` }}>{isLabelled && <span>{labels[i]}</span>}</i>;
  });
  return (
    <div class="legend" role="img" aria-label={`${title}, in classes that break at ${labels.join(", ")}`}>
      <b>{title}</b>
      {note && <span class="note"> {note}</span>}
      <div ref={bar}>{cells}</div>
    </div>
  );
}

function nameOfClass({ breaks, lowestName, highestName }: ColourScale, index: number): string | undefined {
  if (index === 0 && lowestName !== undefined) return lowestName;
  return index === breaks.length ? highestName : undefined;
}

export interface Swatch {
  name: string;
  colour: string;
  /** The default is a filled square. */
  shape?: "line" | "dashes" | "area";
}

/** The key to some colours and lines that are not steps of a scale. */
export function Swatches({ swatches }: { swatches: Swatch[] }) {
  if (swatches.length === 0) return null;
  return (
    <ul class="swatches">
      {swatches.map(({ name, colour, shape }) => (
        <li>
          <i class={shape} style={{ color: colour }} />
          {name}
        </li>
      ))}
    </ul>
  );
}
