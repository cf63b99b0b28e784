// The URL's fragment names the chosen stope, as in report.html#S012, so that a link to a stope can be copied.
import type { Solid } from "../data/mine";

export const findStopeInUrl = (solids: Solid[]) => solids.find((solid) => `#${solid.id}` === location.hash) ?? null;

/** Adds no entry to the history, so that Back leaves the report however many stopes were chosen in it. */
export function putStopeInUrl(solid: Solid | null) {
  const url = new URL(location.href);
  url.hash = solid?.id ?? "";
  try {
    history.replaceState(null, "", url);
  } catch (error) {
    // A preview in a sandboxed frame may not change its URL.
    if (!(error instanceof DOMException)) throw error;
  }
}
