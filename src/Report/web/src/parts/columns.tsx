import type { ComponentChildren } from "preact";
import { type Measure, written } from "../data/measures";

export interface Column<Row> {
  name: string;
  unit?: string;
  text: (row: Row) => string;
  /** Shown in place of the text. */
  cell?: (row: Row) => ComponentChildren;
  /** What to sort by; the rows' own order where there is none. Rows with a null rank come last. */
  rank?: (row: Row) => number | null;
  total?: string;
}

export function columnsOf<Of>(measures: Measure<Of>[], total?: Of): Column<{ figures: Of }>[] {
  return measures.map((measure) => ({
    name: measure.name,
    unit: measure.unit,
    text: (row) => written(measure, row.figures),
    rank: (row) => measure.of(row.figures),
    total: total && written(measure, total),
  }));
}

export const headingOf = ({ name, unit }: Pick<Column<never>, "name" | "unit">) => (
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

/** Characters. On paper, a cell with more than this wraps. */
export const LONGEST_UNWRAPPED = 30;

function cellOf(text: string, column: number, content: ComponentChildren = text) {
  const kind = text.length > LONGEST_UNWRAPPED ? "wraps" : text.startsWith("−") ? "negative" : undefined;
  return column === 0 ? (
    <th scope="row" class={kind}>
      {content}
    </th>
  ) : (
    <td class={kind}>{content}</td>
  );
}

export const cellsOf = <Row,>(row: Row, columns: Column<Row>[]) =>
  columns.map((column, i) => cellOf(column.text(row), i, column.cell?.(row)));

export function Totals<Row>({ columns }: { columns: Column<Row>[] }) {
  if (!columns.some((column) => column.total)) return null;
  return (
    <tfoot>
      <tr>{columns.map((column, i) => cellOf(column.total ?? "", i))}</tr>
    </tfoot>
  );
}
