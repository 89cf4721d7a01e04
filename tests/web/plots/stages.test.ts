import { expect, test } from "vitest";
import { Stages } from "../../../web/plots/drawing/stages.ts";
import { themes } from "../../../web/plots/drawing/theme.ts";
import type { Chart } from "../../../web/plots/figure.ts";
import { layoutFigure } from "../../../web/plots/layout.ts";

const axis = { first: 0, last: 1, count: 20 };
const values = Float64Array.from({ length: 400 }, (_, k) => Math.hypot((k % 20) - 8, Math.floor(k / 20) - 11));
const grid = { x: axis, y: axis, values, order: "x-major" } as const;
const chart: Chart = {
  kind: "chart",
  title: "A bowl",
  description: "",
  x: { label: "x" },
  panels: [{ y: { label: "y" }, field: { grid, label: "Height" }, marks: [{ type: "contours", grid }] }],
};

test("a layout that pauses after every costly step ends as the one done in one go", () => {
  const sheet = { width: 600, top: 0, theme: themes.light, view: {} };
  const stages = new Stages();
  const attempts = [1, 2, 3].map(() => stages.attempt(() => layoutFigure(chart, { ...sheet, stages }), -1));
  expect(attempts.map((drawing) => drawing?.shapes)).toEqual([undefined, undefined, layoutFigure(chart, sheet).shapes]);
});
