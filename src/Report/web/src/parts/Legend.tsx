import type { Classes } from "../data/colours";

export function Legend({ classes: { title, breaks, colours, format, lowest, note } }: { classes: Classes }) {
  return (
    <div class="legend" role="img" aria-label={`${title}, in classes that break at ${breaks.map(format).join(", ")}`}>
      <b>{title}</b>{note && <span class="note"> {note}</span>}
      <div>
        {colours.map((background, i) => (
          <i style={{ background }} class={i === 0 && lowest ? "named" : undefined}>
            {breaks[i] !== undefined && <span>{i === 0 && lowest ? lowest : format(breaks[i])}</span>}
          </i>
        ))}
      </div>
    </div>
  );
}

/** A bar of a round length, for a view with no perspective. It is sized as a share of the view, which printing may shrink. */
export function ScaleBar({ pixelsPerMetre, viewWidth }: { pixelsPerMetre: number; viewWidth: number }) {
  const most = 130 / pixelsPerMetre;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((multiple) => multiple * power <= most) ?? 1);
  return <div class="scale" style={{ width: `${(100 * metres * pixelsPerMetre) / viewWidth}cqw` }}>{Number(metres.toPrecision(1))} m</div>;
}

/** An arrow along north as the screen sees it: a vector right and up, of length 1 at most. */
export function NorthArrow({ right, up }: { right: number; up: number }) {
  const length = Math.hypot(right, up);
  const degrees = (Math.atan2(right, up) * 180) / Math.PI;
  const endOn = length < 0.1;
  return (
    <svg class="north" viewBox="-32 -32 64 64" role="img" aria-label={endOn ? "North is along the line of sight" : "North arrow"}>
      <circle r="17" />
      {endOn ? <circle r="3" class="tip" /> : <path class="tip" d="M0-16 6 11 0 6-6 11Z" transform={`rotate(${degrees})`} />}
      <text x={endOn ? 0 : (25 * right) / length} y={4 - (endOn ? 25 : (25 * up) / length)}>N</text>
    </svg>
  );
}
