import { sum } from "d3-array";
import { whole } from "../data/format";
import type { Measures, RockMeasures } from "../data/measures";
import type { LayoutData, Level } from "../data/types";
import { type Column, measureColumns } from "../parts/columns";
import { Panel } from "../parts/Panel";
import { Table } from "../parts/Table";

interface TotalsProps {
  data: LayoutData;
  measures: Measures;
}

/** The figures of each level and of the mine. If they are diluted, a second table gives them as designed. */
export function LevelTotals({ data, measures }: TotalsProps) {
  const hasDrifts = data.drifts.length > 0;
  const note = hasDrifts && <span class="note">Values are after the cost of the drifts.</span>;
  const renderPanel = (title: string, rock: RockMeasures) => {
    const { volume, tonnes, grades, containedMetal, dilution, value, risk } = rock;
    const columns: Column<Level>[] = [
      { name: "Floor", unit: "m", text: (level) => level.name, total: "Mine" },
      ...measureColumns([measures.stopeCount, volume, tonnes, ...grades, ...containedMetal, dilution], data.mine),
      ...(hasDrifts ? createDriftColumns(data.levels) : []),
      ...measureColumns([value, ...risk], data.mine),
    ];
    return (
      <Panel title={title} toolbar={note}>
        <Table label={title} rows={data.levels} columns={columns} reversed />
      </Panel>
    );
  };
  return (
    <>
      {renderPanel("Totals by level", measures.primary)}
      {measures.designed && renderPanel("Totals by level, as designed", measures.designed)}
    </>
  );
}

function createDriftColumns(levels: Level[]): Column<Level>[] {
  const createColumn = (name: string, get: (level: Level) => number, unit?: string): Column<Level> => ({
    name,
    unit,
    text: (level) => whole(get(level)),
    sortKey: get,
    total: whole(sum(levels, get)),
  });
  return [
    createColumn("Drifts", (level) => level.driftLength, "m"),
    createColumn("Drift cost", (level) => level.driftCost),
  ];
}

/** The tonnes, grades and metal that are mined from each category of block, such as a resource class. */
export function CategoryTotals({ data, measures: { primary, designed } }: TotalsProps) {
  const rows = data.categories.map((category) => ({
    name: `${category.column}: ${category.label || "(none)"}`,
    figures: { ...category.designed, diluted: category.diluted },
  }));
  const bases = designed ? [primary, designed] : [primary];
  const columns: Column<(typeof rows)[number]>[] = [
    { name: "Category", text: (row) => row.name },
    ...measureColumns(bases.flatMap((rock) => [rock.tonnes, ...rock.grades, ...rock.containedMetal])),
  ];
  return (
    <Panel title="Totals by category">
      <Table label="Categories" rows={rows} columns={columns} />
    </Panel>
  );
}
