import { sum } from "d3-array";
import { whole } from "../data/format";
import type { Measures, RockMeasures } from "../data/measures";
import type { LayoutData, Level } from "../data/types";
import { type Column, columnsOf } from "../parts/columns";
import { Panel } from "../parts/controls";
import { Table } from "../parts/Table";

interface TotalsProps {
  data: LayoutData;
  measures: Measures;
}

/** The figures of each level, which add up to the mine's: diluted where there is dilution, and then as designed. */
export function LevelTotals({ data: { levels, mine, drifts }, measures }: TotalsProps) {
  const summed = (name: string, of: (level: Level) => number, unit?: string): Column<Level> => ({
    name,
    unit,
    text: (level) => whole(of(level)),
    rank: of,
    total: whole(sum(levels, of)),
  });
  const driftColumns =
    drifts.length === 0
      ? []
      : [summed("Drifts", (level) => level.driftLength, "m"), summed("Drift cost", (level) => level.driftCost)];
  const note = drifts.length > 0 && <span class="note">Values are after the cost of the drifts.</span>;
  const panel = (title: string, rock: RockMeasures) => {
    const columns: Column<Level>[] = [
      { name: "Floor", unit: "m", text: (level) => level.name, total: "Mine" },
      ...columnsOf([measures.stopes, rock.volume, rock.tonnes, ...rock.grades, ...rock.contained, rock.dilution], mine),
      ...driftColumns,
      ...columnsOf([rock.value, ...rock.percentiles, ...rock.lossChance], mine),
    ];
    return (
      <Panel title={title} tools={note}>
        <Table label={title} rows={levels} columns={columns} reversed />
      </Panel>
    );
  };
  return (
    <>
      {panel("Totals by level", measures.lead)}
      {measures.designed && panel("Totals by level, as designed", measures.designed)}
    </>
  );
}

export function Categories({ data, measures: { lead, designed } }: TotalsProps) {
  const rows = data.categories.map((category) => ({
    name: `${category.column}: ${category.label || "(none)"}`,
    figures: { ...category.designed, diluted: category.diluted },
  }));
  const listed = (rock: RockMeasures) => [rock.tonnes, ...rock.grades, ...rock.contained];
  const columns: Column<(typeof rows)[number]>[] = [
    { name: "Category", text: (row) => row.name },
    ...columnsOf([...listed(lead), ...(designed ? listed(designed) : [])]),
  ];
  return (
    <Panel title="Totals by category">
      <Table label="Categories" rows={rows} columns={columns} />
    </Panel>
  );
}
