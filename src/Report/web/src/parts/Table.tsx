import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { cellsOf, type Column, headingOf, Totals } from "./columns";
import { useSize } from "./hooks";
import { PrintedTable } from "./PrintedTable";

interface TableProps<Row> {
  label: string;
  rows: Row[];
  columns: Column<Row>[];
  /** True where the last row is shown first. */
  reversed?: boolean;
  chosen?: Row | null;
  onChoose?: (row: Row) => void;
}

/** A table that sorts by any column. With `onChoose`, a click or the arrow keys choose a row. */
export function Table<Row>({ label, rows, columns, reversed, chosen, onChoose }: TableProps<Row>) {
  const [order, setOrder] = useState({ column: 0, sign: reversed ? -1 : 1 });
  const frame = useRef<HTMLDivElement>(null);
  const sorted = useMemo(() => {
    const rank = columns[order.column]?.rank;
    if (rank) return rows.toSorted((a, b) => compare(rank(a), rank(b), order.sign));
    return order.sign > 0 ? rows : rows.toReversed();
  }, [rows, columns, order]);

  // Cells are made once, so that choosing among thousands of rows redraws only the rows' own attributes.
  const cells = useMemo(
    () => new Map(rows.map((row, key) => [row, { key, cells: cellsOf(row, columns) }])),
    [rows, columns],
  );

  const { height } = useSize(frame);
  useLayoutEffect(() => frame.current?.scrollTo({ top: 0 }), [order]);
  useLayoutEffect(() => reveal(frame.current), [chosen, height]);

  const onKeyDown = (event: KeyboardEvent) => {
    const at = chosen ? sorted.indexOf(chosen) : -1;
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: sorted.length - 1 }[event.key];
    const row = to === undefined ? undefined : sorted[to];
    if (row === undefined || !onChoose) return;
    event.preventDefault();
    onChoose(row);
  };
  const sortBy = (column: number) =>
    setOrder({ column, sign: column === order.column ? -order.sign : column === 0 ? 1 : -1 });

  const table = (
    <div class="table" ref={frame} tabIndex={0} role="group" aria-label={label} onKeyDown={onKeyDown}>
      <table class={onChoose && "choosing"}>
        <thead>
          <tr>
            {columns.map((column, i) => (
              <th scope="col" aria-sort={i !== order.column ? undefined : order.sign > 0 ? "ascending" : "descending"}>
                <button onClick={() => sortBy(i)}>{headingOf(column)}</button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted.map((row) => (
            <tr key={cells.get(row)?.key} aria-current={row === chosen || undefined} onClick={() => onChoose?.(row)}>
              {cells.get(row)?.cells}
            </tr>
          ))}
        </tbody>
        <Totals columns={columns} />
      </table>
    </div>
  );
  return (
    <>
      {table}
      <PrintedTable rows={sorted} columns={columns} />
    </>
  );
}

/** Rows that lack the figure come last, whichever way the rest are sorted. */
const compare = (a: number | null, b: number | null, sign: number) =>
  a === null || b === null ? Number(a === null) - Number(b === null) : sign * (a - b);

/** Scrolls the table, but never the page, to its chosen row. */
function reveal(frame: HTMLElement | null) {
  const row = frame?.querySelector<HTMLElement>("tr[aria-current]");
  if (!frame || !row) return;
  const heading = frame.querySelector("thead")?.offsetHeight ?? 0;
  frame.scrollTop = Math.min(
    row.offsetTop - heading,
    Math.max(frame.scrollTop, row.offsetTop + row.offsetHeight - frame.clientHeight),
  );
}
