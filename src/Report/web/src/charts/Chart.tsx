import { extent, max } from "d3-array";
import { scaleLinear } from "d3-scale";
import { useRef } from "preact/hooks";
import { abbreviated } from "../data/format";
import { FONT_SIZE, shorten, textWidth } from "../parts/text";
import { type Size, useSize } from "../parts/useSize";
import { placeAxisLabels, ROW_HEIGHT } from "./axisLabels";
import { strokeOf } from "./SeriesKey";

export interface Series {
  name: string;
  points: { x: number; y: number; tooltip: string }[];
}

/** A value on the x axis, with its label. */
interface Tick {
  value: number;
  text: string;
}

interface ChartProps {
  xTitle: string;
  yTitle: string;
  series: Series[];
  /** Ticks to use in place of round numbers. */
  xTicks?: Tick[];
  /** A dashed vertical line. */
  marker?: Tick;
  /** Draws a dot at every point. Otherwise a dot appears only under the pointer. */
  showDots?: boolean;
}

// All lengths in this file are pixels.

/** The size of the axes' titles, as drawings.css sets it. */
const TITLE_FONT_SIZE = 12;

/** The space around the plot. The left margin grows by the y labels, and the bottom by a second row of x labels. */
const MARGIN = { top: 28, right: 16, bottom: 48, left: 10 };

/** Keeps the first and last dots clear of the ends of the x axis. */
const DOT_INSET = 22;

const TICK_LENGTH = 4;
const X_TICK_SPACING = 70;
const Y_TICK_COUNT = 5;

/** A line chart, whose y axis includes zero. */
export function Chart(props: ChartProps) {
  const { xTitle, yTitle, series, marker, showDots } = props;
  const element = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(element);
  const { xScale, yScale, xMax, xLabels, plotLeft, plotBottom } = layOutAxes(props, { width, height });

  return (
    <div class="chart" ref={element} style={{ "--aspect": width / height }}>
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={`${yTitle} against ${xTitle}`}>
        <text class="name" x="4" y="13">
          {shorten(yTitle, TITLE_FONT_SIZE, width - 4)}
        </text>
        <text class="name middle" x={width / 2} y={height - 5}>
          {shorten(xTitle, TITLE_FONT_SIZE, width)}
        </text>
        {yScale.ticks(Y_TICK_COUNT).map((tick) => (
          <g transform={`translate(0 ${yScale(tick)})`}>
            <line class={tick === 0 ? "zero" : "rule"} x1={plotLeft} x2={width - MARGIN.right} />
            <text class="end" x={plotLeft - 6} y="4">
              {abbreviated(tick)}
            </text>
          </g>
        ))}
        {xLabels.map((label) => (
          <g>
            <line class="zero" x1={label.tickX} x2={label.tickX} y1={plotBottom} y2={plotBottom + TICK_LENGTH} />
            <text class="middle" x={label.x} y={plotBottom + TICK_LENGTH + ROW_HEIGHT + label.y}>
              {label.text}
            </text>
          </g>
        ))}
        {marker && marker.value <= xMax && (
          <g transform={`translate(${xScale(marker.value)})`}>
            <line class="mark" y1="24" y2={plotBottom} />
            <text x="5" y="39">
              {marker.text}
            </text>
          </g>
        )}
        {series.map(({ points }, i) => (
          <g>
            <polyline {...strokeOf(i)} points={points.map(({ x, y }) => `${xScale(x)},${yScale(y)}`).join(" ")} />
            {points.map(({ x, y, tooltip }) => (
              <circle
                class={showDots ? undefined : "hidden"}
                cx={xScale(x)}
                cy={yScale(y)}
                r="3.5"
                fill={strokeOf(i).stroke}
              >
                <title>{tooltip}</title>
              </circle>
            ))}
          </g>
        ))}
      </svg>
    </div>
  );
}

/** Works out the scales and the x labels. The y labels set the left margin, and the x labels then set the bottom. */
function layOutAxes({ series, xTicks, showDots }: ChartProps, { width, height }: Size) {
  const points = series.flatMap((line) => line.points);
  const [xMin = 0, xMax = 1] = extent(xTicks?.map((tick) => tick.value) ?? points.map((point) => point.x));
  const [yMin = 0, yMax = 0] = extent([0, ...points.map((point) => point.y)]);

  const yScale = scaleLinear()
    .domain([yMin, yMax > yMin ? yMax : yMin + 1])
    .nice(Y_TICK_COUNT);
  const yLabelWidth = max(yScale.ticks(Y_TICK_COUNT), (tick) => textWidth(abbreviated(tick), FONT_SIZE)) ?? 0;
  const plotLeft = MARGIN.left + yLabelWidth;

  const inset = showDots ? DOT_INSET : 0;
  const xScale = scaleLinear([xMin, xMax], [plotLeft + inset, width - MARGIN.right - inset]);
  const ticks = xTicks ?? xScale.ticks(width / X_TICK_SPACING).map((value) => ({ value, text: abbreviated(value) }));
  const tickPositions = ticks.map(({ value, text }) => ({ x: xScale(value), text }));

  // Given ticks may be close together, so their labels may use a second row.
  const xLabels = placeAxisLabels(tickPositions, width, xTicks ? 2 : 1);
  const plotBottom = height - MARGIN.bottom - (max(xLabels, (label) => label.y) ?? 0);
  yScale.range([plotBottom, MARGIN.top]);
  return { xScale, yScale, xMax, xLabels, plotLeft, plotBottom };
}
