import { max, sum } from "d3-array";
import { render } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { item } from "../data/item";
import { type Column, MAX_UNWRAPPED_LENGTH, renderCells, renderHeading, TotalsRow } from "./columns";
import { textWidth } from "./text";

// All lengths in this file are pixels.

/** The width between the margins of A4 or Letter, whichever is narrower. */
const PAGE_WIDTHS = { portrait: 680, landscape: 940 };

/** The font size and a cell's padding on both sides together, as print.css sets them. */
const FONT_SIZE = 9;
const CELL_PADDING = 8;

/** Bold type is wider by about this factor. */
const BOLD_FACTOR = 1.1;

/** The step of the search for the narrowest width that needs no more parts. */
const WIDTH_STEP = 10;

interface PrintedTableProps<Row> {
  rows: Row[];
  columns: Column<Row>[];
}

/**
 * The printed form of a table. It is split into parts that each fit across the page and begin with the first column.
 * It is rendered only during printing, since a table can have thousands of rows.
 */
export function PrintedTable<Row>({ rows, columns }: PrintedTableProps<Row>) {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const container = element.current;
    if (!container) return;
    const fill = () => render(<TableParts rows={rows} columns={columns} />, container);
    const clear = () => render(null, container);
    addEventListener("beforeprint", fill);
    addEventListener("afterprint", clear);
    return () => {
      removeEventListener("beforeprint", fill);
      removeEventListener("afterprint", clear);
    };
  }, [rows, columns]);
  return <div class="printed" ref={element} />;
}

/** The parts for both orientations of the paper. print.css hides those of the one that is not used. */
function TableParts<Row>({ rows, columns }: PrintedTableProps<Row>) {
  const widths = columns.map((column) => estimateWidth(column, rows));
  return Object.entries(PAGE_WIDTHS).map(([orientation, pageWidth]) => {
    const parts = splitEvenly(widths, pageWidth).map((indices) => indices.map((i) => item(columns, i)));
    return (
      <div class={orientation}>
        {parts.map((part) => (
          <TablePart rows={rows} columns={part} />
        ))}
      </div>
    );
  });
}

function TablePart<Row>({ rows, columns }: PrintedTableProps<Row>) {
  return (
    <table>
      <thead>
        <tr>
          {columns.map((column) => (
            <th scope="col">{renderHeading(column)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr>{renderCells(row, columns)}</tr>
        ))}
      </tbody>
      <TotalsRow columns={columns} />
    </table>
  );
}

/** The width that a column needs. Its heading wraps between words, so only the heading's longest word counts. */
function estimateWidth<Row>({ name, unit = "", text, total = "" }: Column<Row>, rows: Row[]): number {
  const boldWidth = max([...name.split(" "), unit, total], (word) => BOLD_FACTOR * textWidth(word, FONT_SIZE)) ?? 0;
  const cellWidth = max(rows, (row) => textWidth(text(row).slice(0, MAX_UNWRAPPED_LENGTH), FONT_SIZE)) ?? 0;
  return Math.max(boldWidth, cellWidth) + CELL_PADDING;
}

/** Splits the columns into as few parts as fit, of similar widths, so that no column is left alone in the last. */
function splitEvenly(widths: number[], pageWidth: number): number[][] {
  const partCount = splitGreedily(widths, pageWidth).length;
  let maxWidth = pageWidth;
  while (maxWidth > WIDTH_STEP && splitGreedily(widths, maxWidth - WIDTH_STEP).length === partCount) {
    maxWidth -= WIDTH_STEP;
  }
  return splitGreedily(widths, maxWidth);
}

/** Splits the columns into parts that each take as many as fit. Returns the column indices of each part. */
function splitGreedily(widths: number[], maxWidth: number): number[][] {
  const parts = [[0]];
  for (let column = 1; column < widths.length; column++) {
    const lastPart = item(parts, parts.length - 1);
    const widthWithColumn = sum([...lastPart, column], (i) => item(widths, i));
    if (widthWithColumn <= maxWidth) lastPart.push(column);
    else parts.push([0, column]);
  }
  return parts;
}
