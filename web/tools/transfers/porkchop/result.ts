import * as out from "../../outputs.ts";
import { arcMembers } from "../outputs.ts";

const cellMembers = { ...arcMembers, row: out.number("Row"), column: out.number("Column") };

const grid = { help: "A grid, by rows.", nan: "in a cell with no arc" };

export const gridMembers = out.seriesOf({
  timeOfFlightDays: out.presented(arcMembers.timeOfFlightDays, grid),
  c3Km2S2: out.presented(arcMembers.c3Km2S2, grid),
  arrivalVInfKmS: out.presented(arcMembers.arrivalVInfKmS, grid),
  totalDeltaVKmS: out.presented(arcMembers.totalDeltaVKmS, grid),
  declinationDeg: out.presented(arcMembers.declinationDeg, grid),
});

export const porkchopResult = {
  refined: out.group("Optimum", arcMembers, "The first of the windows."),
  windows: out.records("Launch windows", arcMembers, "Up to 20 local minima in continuous time, best first."),
  best: out.group("Best cell", cellMembers, "The cell of minimum objective, whatever the constraints."),
  constrainedRefined: out.nullable(
    out.group(
      "Constrained optimum",
      arcMembers,
      "In continuous time. Null without constraints, or if no cell is feasible.",
    ),
  ),
  constrainedBest: out.nullable(out.group("Best feasible cell", cellMembers, "Null in the same cases.")),
  rows: out.number("Rows", "One for each departure date."),
  columns: out.number("Columns", "One for each arrival date or time of flight."),
  departureDates: out.list(out.date("Departure dates")),
  arrivalDates: out.omissible(out.list(out.date("Arrival dates", "If the columns are arrival dates."))),
  flightTimesDays: out.omissible(out.series("Times of flight", "If the columns are times of flight.")),
  ...gridMembers,
};
