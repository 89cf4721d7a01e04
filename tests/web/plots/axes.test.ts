import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { utcDays } from "../../../web/formats/iso-date.ts";
import { dateTicks } from "../../../web/plots/axes/date-ticks.ts";
import { dateText, significant } from "../../../web/plots/axes/numbers.ts";
import { axisTicks } from "../../../web/plots/axes/ticks.ts";
import type { Axis, Interval } from "../../../web/plots/figure.ts";
import { lineChart } from "./samples.ts";
import { labelFaults, layout, seeded } from "./support.ts";

function ticksOf(axis: Partial<Axis>, domain: Interval, count = 5) {
  const { ticks, title } = axisTicks({ label: "a", ...axis }, domain, count, 100);
  return { title, labels: ticks.flatMap((tick) => tick.lines) };
}

describe("number ticks", () => {
  test("have the digits that their step needs and no more", () => {
    expect(ticksOf({}, [-0.2, 0.31]).labels).toEqual(["−0.2", "−0.1", "0.0", "0.1", "0.2", "0.3"]);
    expect(ticksOf({ ticks: "integer" }, [0.5, 3.2], 9).labels).toEqual(["1", "2", "3"]);
    expect(ticksOf({ ticks: "degrees" }, [0, 360], 4).labels).toEqual(["0", "90", "180", "270", "360"]);
  });

  test("count a tiny range on a large value from an offset that the title names", () => {
    expect(ticksOf({ unit: "km" }, [7000.12 - 2.1e-5, 7000.12 + 2.1e-5], 4)).toEqual({
      title: "a − 7000.12 km (10⁻⁶\u00a0km)",
      labels: ["−20", "−10", "0", "10", "20"],
    });
  });

  test("move a large power of ten to the title", () => {
    expect(ticksOf({ unit: "km" }, [0, 2e8], 2)).toEqual({ title: "a (10⁶\u00a0km)", labels: ["0", "100", "200"] });
  });

  test("on a log axis are powers of ten", () => {
    expect(ticksOf({ scale: "log" }, [5e-9, 2e-5]).labels).toEqual(["10⁻⁸", "10⁻⁷", "10⁻⁶", "10⁻⁵"]);
  });

  test("are short, distinct and clear of each other over any range", async () => {
    const ranges = fc.tuple(
      fc.integer({ min: -9999, max: 9999 }),
      fc.integer({ min: -15, max: 12 }),
      fc.integer({ min: 0, max: 110 }),
    );
    const property = fc.property(ranges, fc.integer({ min: 300, max: 1400 }), ([digits, power, narrowing], width) => {
      const low = digits * 10 ** power;
      const ends = [low, low + 10 ** (power + 4 - narrowing / 10)];
      const { labels } = ticksOf({}, [ends[0], ends[1]]);
      expect(new Set(labels).size).toBe(labels.length);
      expect(labels.length).toBeGreaterThanOrEqual(2);
      expect(Math.max(...labels.map((label) => label.length))).toBeLessThanOrEqual(11);
      expect(labelFaults(layout(lineChart(ends, ends), {}, width))).toEqual([]);
    });
    await fc.assert(property, seeded);
  });
});

describe("date ticks", () => {
  const labels = (from: string, to: string, count: number) =>
    dateTicks([utcDays(from), utcDays(to)], count).map(({ lines }) => lines.join("/"));

  test("name the larger unit first and wherever it changes", () => {
    expect(labels("2020-10-15", "2021-02-15", 5)).toEqual(["Nov/2020", "Dec", "Jan/2021", "Feb"]);
    expect(labels("2024-02-28T15:00", "2024-02-29T07:00", 3)).toEqual([
      "18:00/28 Feb 2024",
      "00:00/29 Feb 2024",
      "06:00",
    ]);
    expect(labels("2024-02-27", "2024-03-01", 3)).toEqual(["27 Feb/2024", "28 Feb", "29 Feb", "1 Mar"]);
  });

  test("reach from the year −2999 to 3000, and through the first century", () => {
    expect(labels("-002999-01-01", "3000-01-01", 3)).toEqual(["−2000", "0", "2000"]);
    expect(labels("0049-06-01", "0052-06-01", 4)).toEqual(["50", "51", "52"]);
    expect(dateText(utcDays("-000500-03-01T06:00"), 10)).toBe("−0500-03-01 06:00");
  });

  test("give an axis of any length a scale, with labels that keep apart", async () => {
    const property = fc.property(
      fc.integer({ min: -1_800_000, max: 100_000 }),
      fc.integer({ min: -45, max: 54 }),
      fc.integer({ min: 300, max: 1400 }),
      (start, length, width) => {
        const ends = [start + 0.123, start + 0.123 + 10 ** (length / 10)];
        const drawing = layout({ ...lineChart(ends, [0, 1]), x: { label: "Date", scale: "date" } }, {}, width);
        expect(labelFaults(drawing)).toEqual([]);
        expect(dateTicks([ends[0], ends[1]], 7).length).toBeGreaterThanOrEqual(2);
      },
    );
    await fc.assert(property, seeded);
  });
});

test("read-outs drop trailing zeros and use powers of ten only at the extremes", () => {
  expect([0.1 + 0.2, -7078.137, 1.5e-7, -1e-7, 99999.7, 0].map((value) => significant(value))).toEqual([
    "0.3",
    "−7078.1",
    "1.5 × 10⁻⁷",
    "−1 × 10⁻⁷",
    "100\u202f000",
    "0",
  ]);
});
