import { max } from "d3-array";
import { useRef } from "preact/hooks";
import type { Classes } from "../data/colours";
import { bearing } from "../data/format";
import { useSize } from "./hooks";
import { textWidth } from "./text";

/** Pixels. */
const LABEL_SIZE = 11;
const LABEL_GAP = 6;
const LEAST_CLASS_WIDTH = 40;

/** A colour scale. Where it is too narrow to name every break, it names every second or third. */
export function Legend({ classes: { title, breaks, colours, format, lowest, highest, note } }: { classes: Classes }) {
  const bar = useRef<HTMLDivElement>(null);
  const { width } = useSize(bar);
  const labels = breaks.map(format);
  const room = (max(labels, (label) => textWidth(label, LABEL_SIZE)) ?? 0) + LABEL_GAP;
  const classWidth = Math.max(LEAST_CLASS_WIDTH, room);
  const stride = width > 0 ? Math.ceil((room * colours.length) / (width + colours.length)) : 1;

  const nameOf = (i: number) => (i === 0 ? lowest : undefined) ?? (i === breaks.length ? highest : undefined);
  const cells = colours.map((background, i) => {
    const name = nameOf(i);
    if (name) {
      const width = `${textWidth(name, LABEL_SIZE) + room}px`;
      return (
        <i class="named" style={{ background, width }}>
          <span>{name}</span>
        </i>
      );
    }
    const isLabelled = i < breaks.length && i % stride === 0 && !nameOf(i + 1);
    return <i style={{ background, width: `${classWidth}px` }}>{isLabelled && <span>{labels[i]}</span>}</i>;
  });
  return (
    <div class="legend" role="img" aria-label={`${title}, in classes that break at ${labels.join(", ")}`}>
      <b>{title}</b>
      {note && <span class="note"> {note}</span>}
      <div ref={bar}>{cells}</div>
    </div>
  );
}

export interface Swatch {
  name: string;
  colour: string;
  /** A filled square, unless this says otherwise. */
  shape?: "line" | "dashes" | "area";
}

/** What some colours and lines stand for. */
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

/** A bar of a round length, for a view with no perspective. It is sized as a share of the view, which printing may shrink. */
export function ScaleBar({ pixelsPerMetre, viewWidth }: { pixelsPerMetre: number; viewWidth: number }) {
  const most = Math.min(130, viewWidth / 3) / pixelsPerMetre;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((multiple) => multiple * power <= most) ?? 1);
  return (
    <div class="scale" style={{ width: `${(100 * metres * pixelsPerMetre) / viewWidth}cqw` }}>
      {Number(metres.toPrecision(1))} m
    </div>
  );
}

/** An arrow along north as the screen sees it: a vector right and up, of any length but 0. */
export function NorthArrow({ right, up }: { right: number; up: number }) {
  const length = Math.hypot(right, up);
  const degrees = (Math.atan2(right, up) * 180) / Math.PI;
  return (
    <svg class="north" viewBox="-32 -32 64 64" role="img" aria-label="North arrow">
      <circle r="17" />
      <path class="tip" d="M0-16 6 11 0 6-6 11Z" transform={`rotate(${degrees})`} />
      <text x={(25 * right) / length} y={4 - (25 * up) / length}>
        N
      </text>
    </svg>
  );
}

/** Degrees. Seen flatter than this, nearly every bearing lies across the screen, so an arrow would mislead. */
const LEAST_DIP_FOR_ARROW = 10;

/** Where north is, for a camera that looks toward a compass bearing and down by a dip, in degrees. */
export function Compass({ looking, dip }: { looking: number; dip: number }) {
  if (Math.round(Math.abs(dip)) < LEAST_DIP_FOR_ARROW)
    return <p class="caption looking">Looking toward {bearing(looking)}</p>;
  const turn = (looking * Math.PI) / 180;
  return <NorthArrow right={-Math.sin(turn)} up={Math.cos(turn) * Math.sin((dip * Math.PI) / 180)} />;
}
