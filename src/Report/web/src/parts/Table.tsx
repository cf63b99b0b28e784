import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Measure, written } from "../data/measures";
import type { Figures } from "../data/types";
import { useSize } from "./hooks";

export interface Column<Row> {
  name: string;
  unit?: string;
  cell: (row: Row) => ComponentChildren;
  /** What to sort by; the rows' own order where there is none. */
  rank?: (row: Row) => number;
  total?: string;
}

export function columnsOf<Row extends { figures: Figures }>(measures: Measure[], total?: Figures): Column<Row>[] {
  return measures.map((measure) => ({
    name: measure.name,
    unit: measure.unit,
    cell: (row) => written(measure, row.figures),
    rank: (row) => measure.of(row.figures),
    total: total && written(measure, total),
  }));
}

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
    if (rank) return rows.toSorted((a, b) => order.sign * (rank(a) - rank(b)));
    return order.sign > 0 ? rows : rows.toReversed();
  }, [rows, columns, order]);

  // Cells are made once, so that choosing among thousands of rows redraws only the rows' own attributes.
  const cells = useMemo(
    () => new Map(rows.map((row, key) => [row, { key, cells: columns.map((column, i) => cellOf(column.cell(row), i)) }])),
    [rows, columns],
  );

  const { height } = useSize(frame);
  useLayoutEffect(() => reveal(frame.current), [chosen, order, height]);

  const onKeyDown = (event: KeyboardEvent) => {
    const at = chosen ? sorted.indexOf(chosen) : -1;
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: sorted.length - 1 }[event.key];
    const row = to === undefined ? undefined : sorted[to];
    if (row === undefined || !onChoose) return;
    event.preventDefault();
    onChoose(row);
  };
  const sortBy = (column: number) => setOrder({ column, sign: column === order.column ? -order.sign : column === 0 ? 1 : -1 });

  return (
    <div class="table" ref={frame} tabIndex={0} role="group" aria-label={label} onKeyDown={onKeyDown}>
      <table class={onChoose && "choosing"}>
        <thead>
          <tr>
            {columns.map(({ name, unit }, i) => (
              <th scope="col" aria-sort={i !== order.column ? undefined : order.sign > 0 ? "ascending" : "descending"}>
                <button onClick={() => sortBy(i)}>{name}{unit && <> <small>{unit}</small></>}</button>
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
        {columns.some((column) => column.total) && <tfoot><tr>{columns.map((column, i) => cellOf(column.total, i))}</tr></tfoot>}
      </table>
    </div>
  );
}

const cellOf = (content: ComponentChildren, column: number) => (column === 0 ? <th scope="row">{content}</th> : <td>{content}</td>);

/** Scrolls the table, but never the page, to its chosen row. */
function reveal(frame: HTMLElement | null) {
  const row = frame?.querySelector<HTMLElement>("tr[aria-current]");
  if (!frame || !row) return;
  const heading = frame.querySelector("thead")?.offsetHeight ?? 0;
  frame.scrollTop = Math.min(row.offsetTop - heading, Math.max(frame.scrollTop, row.offsetTop + row.offsetHeight - frame.clientHeight));
}
