import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { clamp } from "../data/math";
import { type Column, renderCells, renderHeading, TotalsRow } from "./columns";
import { PrintedTable } from "./PrintedTable";
import { useSize } from "./useSize";

interface TableProps<Row> {
  label: string;
  rows: Row[];
  columns: Column<Row>[];
  /** Shows the last row first, until the reader sorts the table. */
  reversed?: boolean;
  chosen?: Row | null;
  onChoose?: (row: Row) => void;
}

interface SortOrder {
  column: number;
  isAscending: boolean;
}

/** A table that sorts by any column. With `onChoose`, a click or the arrow keys choose a row. */
export function Table<Row>({ label, rows, columns, reversed, chosen, onChoose }: TableProps<Row>) {
  const [order, setOrder] = useState<SortOrder>({ column: 0, isAscending: !reversed });
  const scroller = useRef<HTMLDivElement>(null);
  const sortedRows = useMemo(() => sortRows(rows, columns, order), [rows, columns, order]);

  // The cells are rendered once, so that choosing among thousands of rows updates only the rows' own attributes.
  const renderedRows = useMemo(
    () => new Map(rows.map((row, key) => [row, { key, cells: renderCells(row, columns) }])),
    [rows, columns],
  );

  const { height } = useSize(scroller);
  useLayoutEffect(() => scroller.current?.scrollTo({ top: 0 }), [order]);
  useLayoutEffect(() => scrollToChosenRow(scroller.current), [chosen, height]);

  const onKeyDown = (event: KeyboardEvent) => {
    const current = chosen ? sortedRows.indexOf(chosen) : -1;
    const indexByKey: Record<string, number> = {
      ArrowDown: current + 1,
      ArrowUp: current - 1,
      Home: 0,
      End: sortedRows.length - 1,
    };
    const next = indexByKey[event.key];
    const row = next === undefined ? undefined : sortedRows[next];
    if (row === undefined || !onChoose) return;
    event.preventDefault();
    onChoose(row);
  };

  // The first column holds names, and sorts upward at first. The others sort their largest figure to the top.
  const sortBy = (column: number) =>
    setOrder({ column, isAscending: column === order.column ? !order.isAscending : column === 0 });
  const direction = order.isAscending ? "ascending" : "descending";

  return (
    <>
      <div class="table" ref={scroller} tabIndex={0} role="group" aria-label={label} onKeyDown={onKeyDown}>
        <table class={onChoose && "selectable"}>
          <thead>
            <tr>
              {columns.map((column, i) => (
                <th scope="col" aria-sort={i === order.column ? direction : undefined}>
                  <button onClick={() => sortBy(i)}>{renderHeading(column)}</button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sortedRows.map((row) => (
              <tr
                key={renderedRows.get(row)?.key}
                aria-current={row === chosen || undefined}
                onClick={() => onChoose?.(row)}
              >
                {renderedRows.get(row)?.cells}
              </tr>
            ))}
          </tbody>
          <TotalsRow columns={columns} />
        </table>
      </div>
      <PrintedTable rows={sortedRows} columns={columns} />
    </>
  );
}

function sortRows<Row>(rows: Row[], columns: Column<Row>[], { column, isAscending }: SortOrder): Row[] {
  const sortKey = columns[column]?.sortKey;
  if (!sortKey) return isAscending ? rows : rows.toReversed();
  return rows.toSorted((a, b) => compareKeys(sortKey(a), sortKey(b), isAscending));
}

/** A null key comes last in either direction. */
function compareKeys(a: number | null, b: number | null, isAscending: boolean): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return isAscending ? a - b : b - a;
}

/** Scrolls the table just enough to show its chosen row. Unlike `scrollIntoView`, this never scrolls the page. */
function scrollToChosenRow(scroller: HTMLElement | null) {
  const row = scroller?.querySelector<HTMLElement>("tr[aria-current]");
  if (!scroller || !row) return;
  const headingHeight = scroller.querySelector("thead")?.offsetHeight ?? 0;
  const withRowAtBottom = row.offsetTop + row.offsetHeight - scroller.clientHeight;
  const withRowAtTop = row.offsetTop - headingHeight;
  scroller.scrollTop = clamp(scroller.scrollTop, withRowAtBottom, withRowAtTop);
}
