import { expect, test } from "vitest";
import { themes } from "../../../web/plots/drawing/theme.ts";
import { TimeSlicer } from "../../../web/plots/drawing/time-slicer.ts";
import type { Chart } from "../../../web/plots/figure.ts";
import { layoutFigure } from "../../../web/plots/layout.ts";

const axis = { first: 0, last: 1, count: 20 };
const bowl = (): Float64Array =>
  Float64Array.from({ length: 400 }, (_, k) => Math.hypot((k % 20) - 8, Math.floor(k / 20) - 11));
const options = { width: 600, top: 0, theme: themes.light, view: {} };

function chartOf(values: Float64Array, detailValues?: Float64Array): Chart {
  const grid = { x: axis, y: axis, values, order: "x-major" } as const;
  const field = { grid, ...(detailValues && { detail: { ...grid, values: detailValues } }), label: "Height" };
  const panels = [{ y: { label: "y" }, field, marks: [{ type: "contours", grid } as const] }];
  return { kind: "chart", title: "A bowl", description: "", x: { label: "x" }, panels };
}

test("a layout that pauses after every costly step ends as the one done in one go", () => {
  const [chart, slicer] = [chartOf(bowl()), new TimeSlicer()];
  const attempts = Array.from({ length: 60 }, () =>
    slicer.runSlice(() => layoutFigure(chart, { ...options, slicer }), -1),
  );
  expect(attempts.findIndex(Boolean)).toBeGreaterThan(5);
  expect(attempts.find(Boolean)?.shapes).toEqual(layoutFigure(chartOf(bowl()), options).shapes);
});

test("a grid that was traced before is traced again for another size, zoom or finer grid", () => {
  const values = bowl();
  const plain = (chart: Chart): Chart => ({ ...chart, panels: chart.panels.map((panel) => ({ ...panel, marks: [] })) });
  const steeper = bowl().map((height) => height * height);
  for (const [change, detail] of [[{ width: 500 }], [{ view: { x: [0.2, 0.6] } }], [{}, steeper], [{}]] as const) {
    layoutFigure(plain(chartOf(values)), options);
    const [again, fresh] = [values, bowl()].map((each) =>
      layoutFigure(plain(chartOf(each, detail)), { ...options, ...change }),
    );
    expect(again?.shapes).toEqual(fresh?.shapes);
  }
});
