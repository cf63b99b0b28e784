import { extent, max } from "d3-array";
import { scaleLinear } from "d3-scale";
import { useRef } from "preact/hooks";
import { brief, type Format } from "../data/format";
import { item } from "../data/unpack";
import { useSize } from "../parts/hooks";
import { shortened, textWidth } from "../parts/text";
import { axisLabels, LABEL_SIZE, ROW_HEIGHT } from "./axisLabels";

export interface Series {
  name: string;
  points: { x: number; y: number; note: string }[];
}

interface ChartProps {
  x: string;
  y: string;
  series: Series[];
  /** Ticks to use in place of round numbers. */
  stops?: { at: number; text: string }[];
  /** A dashed upright line. */
  mark?: { at: number; text: string };
  format?: Format;
  /** True where the points are few, and each is a result. */
  dotted?: boolean;
}

// Okabe and Ito's colours. Each line has its own dashes too, for print in grey.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#17212b", "#e69f00"];
const DASHES = ["none", "7 3", "2 3", "9 3 2 3", "4 4"];
const strokeOf = (series: number) => ({
  stroke: item(COLOURS, series % COLOURS.length),
  "stroke-dasharray": item(DASHES, series % DASHES.length),
});

export const MOST_NAMED = 12;

/** Pixels. */
const NAME_SIZE = 12;

/** Lines over an axis that includes zero. */
export function Chart({ x, y, series, stops, mark, format = brief, dotted }: ChartProps) {
  const element = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(element);
  const points = series.flatMap((line) => line.points);
  const [left = 0, right = 1] = extent(stops?.map((stop) => stop.at) ?? points.map((point) => point.x));
  const [low = 0, high = 0] = extent([0, ...points.map((point) => point.y)]);
  const inset = dotted ? 22 : 0;
  const heights = scaleLinear()
    .domain([low, high > low ? high : low + 1])
    .nice(5);
  const margin = 10 + (max(heights.ticks(5), (tick) => textWidth(format(tick), LABEL_SIZE)) ?? 0);
  const across = scaleLinear([left, right], [margin + inset, width - 16 - inset]);
  const marks = stops ?? across.ticks(width / 70).map((at) => ({ at, text: brief(at) }));
  const labels = axisLabels(
    marks.map(({ at, text }) => ({ x: across(at), text })),
    width,
    stops ? 2 : 1,
  );
  const axis = height - 48 - (max(labels, (label) => label.y) ?? 0);
  const up = heights.range([axis, 28]);

  return (
    <div class="chart" ref={element} style={{ "--aspect": width / height }}>
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={`${y} against ${x}`}>
        <text class="name" x="4" y="13">
          {shortened(y, NAME_SIZE, width - 4)}
        </text>
        <text class="name middle" x={width / 2} y={height - 5}>
          {shortened(x, NAME_SIZE, width)}
        </text>
        {up.ticks(5).map((tick) => (
          <g transform={`translate(0 ${up(tick)})`}>
            <line class={tick === 0 ? "zero" : "rule"} x1={margin} x2={width - 16} />
            <text class="end" x={margin - 6} y="4">
              {format(tick)}
            </text>
          </g>
        ))}
        {labels.map((label) => (
          <g>
            <line class="zero" x1={label.tick} x2={label.tick} y1={axis} y2={axis + 4} />
            <text class="middle" x={label.x} y={axis + 4 + ROW_HEIGHT + label.y}>
              {label.text}
            </text>
          </g>
        ))}
        {mark && mark.at <= right && (
          <g transform={`translate(${across(mark.at)})`}>
            <line class="mark" y1="24" y2={axis} />
            <text x="5" y="39">
              {mark.text}
            </text>
          </g>
        )}
        {series.map((line, i) => (
          <g>
            <polyline
              {...strokeOf(i)}
              points={line.points.map((point) => `${across(point.x)},${up(point.y)}`).join(" ")}
            />
            {line.points.map((point) => (
              <circle
                class={dotted ? undefined : "hidden"}
                cx={across(point.x)}
                cy={up(point.y)}
                r="3.5"
                fill={strokeOf(i).stroke}
              >
                <title>{point.note}</title>
              </circle>
            ))}
          </g>
        ))}
      </svg>
    </div>
  );
}

/** The names of a chart's lines. */
export function Key({ names }: { names: string[] }) {
  return (
    <p class="key">
      {names.map((name, i) => (
        <span>
          <svg viewBox="0 0 28 6" aria-hidden="true">
            <polyline {...strokeOf(i)} points="0,3 28,3" />
          </svg>
          {name}
        </span>
      ))}
    </p>
  );
}
