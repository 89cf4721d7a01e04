import type { CoreResult } from "../../../engine/core.ts";
import { type Column, recordsTable, type Table } from "../../../formats/table.ts";

export function solutionsTable({ solutions }: CoreResult<"lambert">): Table {
  const table = recordsTable("Solutions", solutions, {
    revolutions: { label: "Revolutions" },
    branch: { label: "Branch" },
    semiMajorAxisKm: { label: "Semi-major axis", unit: "km", digits: 7 },
    eccentricity: { label: "Eccentricity", decimals: 6 },
    periapsisKm: { label: "Periapsis radius", unit: "km", digits: 7 },
  });
  const components = (key: "velocity1KmS" | "velocity2KmS", name: string): Column[] =>
    ["x", "y", "z"].map((axis, k) => ({
      key: `${key}.${k}`,
      label: `${name} ${axis}`,
      unit: "km/s",
      decimals: 5,
      cell: (row) => solutions[row]?.[key][k] ?? null,
    }));
  return {
    ...table,
    columns: [...table.columns, ...components("velocity1KmS", "v₁"), ...components("velocity2KmS", "v₂")],
  };
}
