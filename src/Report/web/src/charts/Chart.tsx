import { extent } from "d3-array";
import { scaleLinear } from "d3-scale";
import { useRef } from "preact/hooks";
import { brief, type Format } from "../data/format";
import { item } from "../data/unpack";
import { useSize } from "../parts/hooks";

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
const strokeOf = (series: number) => (
  { stroke: item(COLOURS, series % COLOURS.length), "stroke-dasharray": item(DASHES, series % DASHES.length) }
);

export const MOST_NAMED = 12;

/** Lines over an axis that includes zero. */
export function Chart({ x, y, series, stops, mark, format = brief, dotted }: ChartProps) {
  const element = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(element);
  const points = series.flatMap((line) => line.points);
  const [left = 0, right = 1] = extent(stops?.map((stop) => stop.at) ?? points.map((point) => point.x));
  const [low = 0, high = 0] = extent([0, ...points.map((point) => point.y)]);
  const inset = dotted ? 22 : 0;
  const across = scaleLinear([left, right], [58 + inset, width - 16 - inset]);
  const up = scaleLinear([low, high > low ? high : low + 1], [height - 42, 28]).nice(5);
  const every = Math.ceil((stops?.length ?? 1) / Math.max(1, width / 60));
  const marks = stops?.filter((_, i) => i % every === 0) ?? across.ticks(width / 70).map((at) => ({ at, text: brief(at) }));

  return (
    <div class="chart" ref={element} style={{ "--aspect": width / height }}>
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={`${y} against ${x}`}>
        <text class="name" y="13">{y}</text>
        <text class="name middle" x={(width + 42) / 2} y={height - 5}>{x}</text>
        {up.ticks(5).map((tick) => (
          <g transform={`translate(0 ${up(tick)})`}>
            <line class={tick === 0 ? "zero" : "rule"} x1="58" x2={width - 16} />
            <text class="end" x="52" y="4">{format(tick)}</text>
          </g>
        ))}
        {marks.map(({ at, text }) => <text class="middle" x={across(at)} y={height - 25}>{text}</text>)}
        {mark && mark.at <= right && (
          <g transform={`translate(${across(mark.at)})`}><line class="mark" y1="24" y2={height - 42} /><text x="5" y="39">{mark.text}</text></g>
        )}
        {series.map((line, i) => (
          <g>
            <polyline {...strokeOf(i)} points={line.points.map((point) => `${across(point.x)},${up(point.y)}`).join(" ")} />
            {line.points.map((point) => (
              <circle class={dotted ? undefined : "hidden"} cx={across(point.x)} cy={up(point.y)} r="3.5" fill={strokeOf(i).stroke}>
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
      {names.map((name, i) => <span><svg viewBox="0 0 28 6" aria-hidden="true"><polyline {...strokeOf(i)} points="0,3 28,3" /></svg>{name}</span>)}
    </p>
  );
}
