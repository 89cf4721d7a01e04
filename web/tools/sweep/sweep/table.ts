import { type Heading, seriesColumn, type Table } from "../../../formats/table.ts";
import { calculators } from "../../calculators.ts";
import { headingAt } from "../../output.ts";
import { resultSchemaOf } from "../../result-schema.ts";
import type { SweepResult } from "./run.ts";

export interface Curve extends Heading {
  path: string;
  y: Float64Array;
}

/** Each collected series, under the heading that its own tool gives it. */
export function curvesOf({ tool, outputs, series }: SweepResult): Curve[] {
  const schema = resultSchemaOf(calculators[tool]);
  return outputs.map((path, column) => ({ ...headingAt(schema, path), path, y: series[column] ?? new Float64Array() }));
}

export function runsTable(result: SweepResult, varied: Heading = { label: result.vary }): Table {
  return {
    title: "Runs",
    rowCount: result.values.length,
    columns: [
      seriesColumn(result.vary, varied, result.values),
      ...curvesOf(result).map(({ path, y, ...heading }) => seriesColumn(path, heading, y)),
    ],
  };
}
