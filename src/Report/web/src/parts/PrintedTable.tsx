import { max, sum } from "d3-array";
import { render } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { item } from "../data/unpack";
import { cellsOf, type Column, headingOf, LONGEST_UNWRAPPED, Totals } from "./columns";
import { textWidth } from "./text";

/** Pixels between the margins of the narrower of A4 and Letter. */
const PAPER = { portrait: 680, landscape: 940 };

/** Pixels, as print.css sets them for a printed table. */
const FONT_SIZE = 9;
const CELL_PADDING = 8;

/** Bold type is about this much wider. */
const BOLD = 1.1;

interface PrintedTableProps<Row> {
  rows: Row[];
  columns: Column<Row>[];
}

/**
 * A table as paper shows it: cut into parts that each fit across the page, and each begin with the first column.
 * It exists only while the page is printed, since a table can have thousands of rows.
 */
export function PrintedTable<Row>({ rows, columns }: PrintedTableProps<Row>) {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const frame = element.current;
    if (!frame) return;
    const fill = () => render(<Parts rows={rows} columns={columns} />, frame);
    const clear = () => render(null, frame);
    addEventListener("beforeprint", fill);
    addEventListener("afterprint", clear);
    return () => {
      removeEventListener("beforeprint", fill);
      removeEventListener("afterprint", clear);
    };
  }, [rows, columns]);
  return <div class="printed" ref={element} />;
}

function Parts<Row>({ rows, columns }: PrintedTableProps<Row>) {
  const widths = columns.map((column) => widthOf(column, rows));
  return Object.entries(PAPER).map(([orientation, room]) => (
    <div class={orientation}>
      {evenParts(widths, room)
        .map((part) => part.map((i) => item(columns, i)))
        .map((part) => (
          <table>
            <thead>
              <tr>
                {part.map((column) => (
                  <th scope="col">{headingOf(column)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr>{cellsOf(row, part)}</tr>
              ))}
            </tbody>
            <Totals columns={part} />
          </table>
        ))}
    </div>
  ));
}

/** Headings wrap between their words. */
function widthOf<Row>({ name, unit = "", text, total = "" }: Column<Row>, rows: Row[]): number {
  const bold = max([...name.split(" "), unit, total], (word) => BOLD * textWidth(word, FONT_SIZE)) ?? 0;
  const plain = max(rows, (row) => textWidth(text(row).slice(0, LONGEST_UNWRAPPED), FONT_SIZE)) ?? 0;
  return Math.max(bold, plain) + CELL_PADDING;
}

/** As few parts as fit, of like widths, so that no column is left by itself. */
function evenParts(widths: number[], room: number): number[][] {
  const STEP = 10;
  const count = partsOf(widths, room).length;
  let narrowest = room;
  while (narrowest > STEP && partsOf(widths, narrowest - STEP).length === count) narrowest -= STEP;
  return partsOf(widths, narrowest);
}

/** The numbers of the columns in each part, where each part takes all that it has room for. */
function partsOf(widths: number[], room: number): number[][] {
  const parts = [[0]];
  for (let column = 1; column < widths.length; column++) {
    const last = item(parts, parts.length - 1);
    if (sum([...last, column], (i) => item(widths, i)) <= room) last.push(column);
    else parts.push([0, column]);
  }
  return parts;
}
