// The address names the chosen stope, as in report.html#S012, so that a link to a stope can be copied.
import type { Solid } from "../data/mine";

export const addressed = (solids: Solid[]) => solids.find((solid) => `#${solid.id}` === location.hash) ?? null;

/** Replaces the address, so that Back leaves the report however many stopes were chosen in it. */
export function address(solid: Solid | null) {
  const url = new URL(location.href);
  url.hash = solid?.id ?? "";
  try {
    history.replaceState(null, "", url);
  } catch (fault) {
    // A preview in a sandboxed frame has no address to change.
    if (!(fault instanceof DOMException)) throw fault;
  }
}
