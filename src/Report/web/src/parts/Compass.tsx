import { formatBearing } from "../data/format";
import { toDegrees, toRadians } from "../data/math";

/** The distance of the letter N from the arrow's centre, in pixels. */
const LETTER_RADIUS = 25;

/** In a view that dips by fewer degrees than this, nearly every bearing lies across the screen, so arrows mislead. */
const MIN_DIP_FOR_ARROW = 10;

/** An arrow that points north. `right` and `up` give that direction on the screen, at any length but 0. */
export function NorthArrow({ right, up }: { right: number; up: number }) {
  const length = Math.hypot(right, up);
  const degrees = toDegrees(Math.atan2(right, up));
  return (
    <svg class="north" viewBox="-32 -32 64 64" role="img" aria-label="North arrow">
      <circle r="17" />
      <path class="tip" d="M0-16 6 11 0 6-6 11Z" transform={`rotate(${degrees})`} />
      <text x={(LETTER_RADIUS * right) / length} y={4 - (LETTER_RADIUS * up) / length}>
        N
      </text>
    </svg>
  );
}

/** A north arrow or a caption, for a camera that looks toward a compass bearing and down by a dip, in degrees. */
export function Compass({ bearing, dip }: { bearing: number; dip: number }) {
  if (Math.round(Math.abs(dip)) < MIN_DIP_FOR_ARROW) {
    return <p class="caption looking">Looking toward {formatBearing(bearing)}</p>;
  }
  const angle = toRadians(bearing);
  return <NorthArrow right={-Math.sin(angle)} up={Math.cos(angle) * Math.sin(toRadians(dip))} />;
}
