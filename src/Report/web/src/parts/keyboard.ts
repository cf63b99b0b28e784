/** What the keys of a view do. */
interface ViewActions {
  /** Receives the direction of an arrow key. One of `right` and `up` is 1 or −1, and the other is 0. */
  onArrow: (right: number, up: number) => void;
  onZoom: (factor: number) => void;
}

/** The zoom of one press of a key. */
const KEY_ZOOM_FACTOR = 1.25;

/** Handles the arrow keys, plus and minus. With Control or Command held, they are left to the browser. */
export function handleViewKey(event: KeyboardEvent, { onArrow, onZoom }: ViewActions) {
  const actions: Record<string, () => void> = {
    ArrowLeft: () => onArrow(-1, 0),
    ArrowRight: () => onArrow(1, 0),
    ArrowUp: () => onArrow(0, 1),
    ArrowDown: () => onArrow(0, -1),
    "+": () => onZoom(KEY_ZOOM_FACTOR),
    "=": () => onZoom(KEY_ZOOM_FACTOR),
    "-": () => onZoom(1 / KEY_ZOOM_FACTOR),
  };
  const action = actions[event.key];
  if (!action || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
}
