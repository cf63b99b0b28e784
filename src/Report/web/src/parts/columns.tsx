// The columns and cells that a table has both on screen and on paper.
import type { ComponentChildren } from "preact";
import { isNegative } from "../data/format";
import { formatMeasure, type Measure } from "../data/measures";

export interface Column<Row> {
  name: string;
  unit?: string;
  text: (row: Row) => string;
  /** Content to show in place of the text. */
  content?: (row: Row) => ComponentChildren;
  /** Rows whose key is null sort last. A column without keys sorts the rows in their given order. */
  sortKey?: (row: Row) => number | null;
  /** The column's text in the row of totals. */
  total?: string;
}

/** On paper, a cell with more characters than this wraps. */
export const MAX_UNWRAPPED_LENGTH = 30;

/** A column for each measure. `totals`, if given, has the figures for the row of totals. */
export function measureColumns<Source>(measures: Measure<Source>[], totals?: Source): Column<{ figures: Source }>[] {
  return measures.map((measure) => ({
    name: measure.name,
    unit: measure.unit,
    text: (row) => formatMeasure(measure, row.figures),
    sortKey: (row) => measure.get(row.figures),
    total: totals && formatMeasure(measure, totals),
  }));
}

export const renderHeading = ({ name, unit }: Pick<Column<never>, "name" | "unit">) => (
  <>
    {name}
    {unit && (
      <>
        {" "}
        <small>{unit}</small>
      </>
    )}
  </>
);

export function renderCells<Row>(row: Row, columns: Column<Row>[]) {
  return columns.map((column, i) => renderCell(column.text(row), i, column.content?.(row)));
}

export function TotalsRow<Row>({ columns }: { columns: Column<Row>[] }) {
  if (!columns.some((column) => column.total)) return null;
  return (
    <tfoot>
      <tr>{columns.map((column, i) => renderCell(column.total ?? "", i))}</tr>
    </tfoot>
  );
}

function renderCell(text: string, column: number, content: ComponentChildren = text) {
  const className = cellClassOf(text);
  return column === 0 ? (
    <th scope="row" class={className}>
      {content}
    </th>
  ) : (
    <td class={className}>{content}</td>
  );
}

function cellClassOf(text: string): string | undefined {
  if (text.length > MAX_UNWRAPPED_LENGTH) return "wraps";
  return isNegative(text) ? "negative" : undefined;
}
