import { max, range, sum } from "d3-array";
import { drawBottomLabels, type Frame, TICK_LABEL_GAP } from "../axes/frame.ts";
import { keptZoom, makeScale, type Scale, zoomedDomain } from "../axes/scale.ts";
import { horizontalTicks, type Ticks, verticalTicks } from "../axes/ticks.ts";
import type { Drawing, Region, Sheet, ViewState } from "../drawing/drawing.ts";
import { type Box, bottom, centre, clamp, right } from "../drawing/geometry.ts";
import { COLOUR_BAR_HEIGHT, drawLegend, titleText } from "../drawing/keys.ts";
import { CROWD, choosePens } from "../drawing/pens.ts";
import type { Shape } from "../drawing/shapes.ts";
import { LINE_HEIGHT, NORMAL_TEXT, SMALL_TEXT, widest, wrapText } from "../drawing/text.ts";
import type { Theme } from "../drawing/theme.ts";
import type { Axis, Chart, Interval, Panel } from "../figure.ts";
import { summaryOf } from "../series/summary.ts";
import { equalised, fitDomain } from "./extent.ts";
import { type ChartStyle, drawPanel } from "./panel.ts";

const RIGHT_MARGIN = 12;
const USUAL_LEFT_MARGIN = 60;
const LEAST_COLUMN_WIDTH = 310;
const ROW_GAP = 16;
/** A tall stack repeats the x ticks' labels, so that some are always on screen. */
const ROWS_PER_AXIS = 3;

/** A panel with its extents and its y ticks, before it has a place. */
interface Fitted {
  panel: Panel;
  index: number;
  height: number;
  full: { x: Interval; y: Interval };
  x: Interval;
  y: Interval;
  yTicks: Ticks;
}

/** How the panels share the sheet. */
interface Arrangement {
  columns: number;
  cellWidth: number;
  /** From a cell's left edge to its box. */
  margin: number;
  /** Whether the y titles stand beside the axes, or lie above the panels, where they would not fit or might be taken for a neighbour's. */
  titlesBeside: boolean;
  panels: Fitted[];
}

function axisScale(axis: Axis, domain: Interval, [from, to]: Interval): Scale {
  return makeScale(domain, axis.reversed ? [to, from] : [from, to], axis.scale === "log");
}

function usualHeight(chart: Chart, width: number, rows: number, fullX: Interval): number {
  if (chart.aspect) return clamp(width * chart.aspect, rows > 1 ? 100 : 150, 640);
  if (chart.equalAspect) {
    const [low, high] = chart.panels[0] ? fitDomain(chart.panels[0].y, chart.panels, "y") : fullX;
    return clamp((width * (high - low)) / (fullX[1] - fullX[0]), 240, Math.min(1.2 * width, 500));
  }
  if (chart.panels.some((panel) => panel.field || panel.marks.length > 40)) return clamp(0.72 * width, 290, 560);
  const shares = chart.panels.length > rows ? rows : sum(chart.panels, (panel) => panel.height ?? 1);
  if (shares < 2) return clamp(0.52 * width, 220, 400);
  return shares < 3 ? clamp(0.32 * width, 160, 230) : clamp(0.22 * width, 125, 160);
}

/** A history: y follows the data in view, and the reader zooms along x. */
function isHistory(chart: Chart, panel: Panel): boolean {
  if (chart.equalAspect || panel.field) return false;
  const lines = panel.marks.filter((mark) => mark.type === "line");
  return lines.length > 0 && lines.length <= CROWD && lines.every((line) => summaryOf(line.x).ascending);
}

function fitPanel(
  chart: Chart,
  index: number,
  size: { width: number; height: number },
  fullX: Interval,
  view: ViewState,
): Fitted {
  const panel = chart.panels[index] as Panel;
  const height = Math.round(Math.max(size.height * (panel.height ?? 1), 70));
  const shaped = (x: Interval, y: Interval): [Interval, Interval] =>
    chart.equalAspect ? equalised(x, y, size.width, height) : [x, y];
  const [wholeX, wholeY] = shaped(fullX, fitDomain(panel.y, [panel], "y"));
  const zoomX = keptZoom(view.x, wholeX);
  const followsX = zoomX && isHistory(chart, panel);
  const usualY = followsX ? fitDomain(panel.y, [panel], "y", zoomX) : wholeY;
  const [x, y] = shaped(zoomX ?? wholeX, keptZoom(view.y?.[index], wholeY) ?? usualY);
  const yTicks = verticalTicks(panel.y, axisScale(panel.y, y, [height, 0]));
  return { panel, index, height, full: { x: wholeX, y: wholeY }, x, y, yTicks };
}

const titleLines = ({ yTicks, height }: Fitted): string[] => wrapText(yTicks.title, NORMAL_TEXT, height + 8, 2);

function arrange(chart: Chart, { width, view }: Sheet): Arrangement {
  const columns = clamp(
    Math.floor(width / LEAST_COLUMN_WIDTH),
    1,
    Math.min(chart.columns ?? 1, chart.panels.length || 1),
  );
  const cellWidth = Math.floor(width / columns);
  const fullX = fitDomain(chart.x, chart.panels, "x");
  const rows = Math.ceil(chart.panels.length / columns);
  const height = usualHeight(chart, cellWidth - USUAL_LEFT_MARGIN - RIGHT_MARGIN, rows, fullX);
  const fitAll = (margin: number): Fitted[] =>
    chart.panels.map((_, i) => fitPanel(chart, i, { width: cellWidth - margin - RIGHT_MARGIN, height }, fullX, view));

  const panels = fitAll(USUAL_LEFT_MARGIN);
  const titlesBeside =
    columns === 1 && panels.every((fitted) => !titleLines(fitted).some((line) => line.endsWith("…")));
  const titleWidth = titlesBeside ? (max(panels, (fitted) => titleLines(fitted).length) ?? 0) * LINE_HEIGHT + 8 : 2;
  const labels = panels.flatMap(({ yTicks }) => yTicks.ticks.flatMap((tick) => tick.lines));
  // In steps, so that the box does not shiver as a zoom changes the labels.
  const margin = Math.ceil((titleWidth + Math.max(widest(labels, SMALL_TEXT), 20) + TICK_LABEL_GAP) / 8) * 8;
  // Under equal aspect the extents depend on the margin.
  return { columns, cellWidth, margin, titlesBeside, panels: chart.equalAspect ? fitAll(margin) : panels };
}

function headingLines(
  fitted: Fitted,
  { titlesBeside, cellWidth, margin }: Arrangement,
): { text: string; bold: boolean }[] {
  const width = cellWidth - margin - RIGHT_MARGIN;
  const lines = (text: string, bold: boolean): { text: string; bold: boolean }[] =>
    wrapText(text, NORMAL_TEXT * (bold ? 1.13 : 1), width, 2).map((line) => ({ text: line, bold }));
  return [...lines(fitted.panel.title ?? "", true), ...lines(titlesBeside ? "" : fitted.yTicks.title, false)];
}

function headingHeight(fitted: Fitted, arrangement: Arrangement): number {
  const lines = headingLines(fitted, arrangement).length;
  return (lines > 0 ? lines * LINE_HEIGHT + 4 : 0) + (fitted.panel.field ? COLOUR_BAR_HEIGHT : 0);
}

function drawTitles(fitted: Fitted, box: Box, arrangement: Arrangement, theme: Theme): Shape[] {
  const top = box.top - headingHeight(fitted, arrangement) + LINE_HEIGHT / 2;
  const above = headingLines(fitted, arrangement).map(
    ({ text, bold }, i): Shape => ({
      ...titleText(text, box.left, top + i * LINE_HEIGHT, theme),
      anchor: "start",
      bold,
    }),
  );
  const left = box.left - arrangement.margin + 9;
  const beside = (arrangement.titlesBeside ? titleLines(fitted) : []).map((text, i) => ({
    ...titleText(text, left + i * LINE_HEIGHT, centre(box).y, theme),
    angleDeg: -90,
  }));
  return [...above, ...beside];
}

function reframer(chart: Chart, fitted: Fitted, frame: Frame, view: ViewState): (box: Box) => ViewState {
  return (box) => {
    const x = zoomedDomain(frame.x, [box.left, right(box)], fitted.full.x);
    const y = { ...view.y };
    const zoomY = zoomedDomain(frame.y, [box.top, bottom(box)], fitted.full.y);
    if (zoomY && !isHistory(chart, fitted.panel)) y[fitted.index] = zoomY;
    else delete y[fitted.index];
    return { ...view, x, y: Object.keys(y).length > 0 ? y : undefined };
  };
}

/** One panel in its cell. The last of each column carries the x axis's title. */
function drawCell(
  chart: Chart,
  fitted: Fitted,
  top: number,
  arrangement: Arrangement,
  style: ChartStyle,
  view: ViewState,
): Drawing {
  const { columns, cellWidth, margin } = arrangement;
  const cellLeft = (fitted.index % columns) * cellWidth;
  const box = { left: cellLeft + margin, top, width: cellWidth - margin - RIGHT_MARGIN, height: fitted.height };
  const bounds: Interval = [cellLeft + 1, cellLeft + cellWidth - 1];
  const x = axisScale(chart.x, fitted.x, [box.left, right(box)]);
  const xTicks = horizontalTicks(chart.x, x, bounds);
  const y = axisScale(fitted.panel.y, fitted.y, [bottom(box), box.top]);
  const frame: Frame = { box, x, y, xTicks: xTicks.ticks, yTicks: fitted.yTicks.ticks };
  const { shapes, thinned, targets, surface } = drawPanel(fitted.panel, frame, style);
  shapes.push(...drawTitles(fitted, box, arrangement, style.theme));

  let end = bottom(box);
  const rowsBelow = Math.floor((chart.panels.length - 1 - fitted.index) / columns);
  if (rowsBelow === 0 || (rowsBelow % ROWS_PER_AXIS === 0 && fitted.index >= columns)) {
    shapes.push(...drawBottomLabels(frame, bounds, style.theme));
    end += 10 + (max(xTicks.ticks, (tick) => tick.lines.length) ?? 1) * LINE_HEIGHT;
  }
  for (const line of wrapText(rowsBelow === 0 ? xTicks.title : "", NORMAL_TEXT, box.width + RIGHT_MARGIN, 2)) {
    shapes.push(titleText(line, centre(box).x, end + LINE_HEIGHT / 2 + 1, style.theme));
    end += LINE_HEIGHT;
  }
  const region: Region = {
    box,
    targets,
    surface,
    reframe: reframer(chart, fitted, frame, view),
    zoomsAlongX: isHistory(chart, fitted.panel),
    window: { x: fitted.x, y: fitted.y },
  };
  return { width: cellWidth, height: end, shapes, regions: [region], thinned };
}

export function layoutChart(chart: Chart, sheet: Sheet): Drawing {
  const { width, theme, view } = sheet;
  const arrangement = arrange(chart, sheet);
  const { columns, margin, panels } = arrangement;
  const groups = chart.panels.map((panel) => panel.marks);
  const pens = choosePens(groups, theme);
  const totalSamples = sum(groups.flat(), (mark) =>
    mark.type === "line" && !summaryOf(mark.x).ascending ? mark.x.length : 0,
  );
  const style: ChartStyle = { xAxis: chart.x, theme, pens, totalSamples };
  const left = width < 480 ? 4 : margin;
  const legend = drawLegend(groups.flat(), pens, { left, top: sheet.top, width: width - left - 4 }, theme);

  const cells: Drawing[] = [];
  let end = sheet.top + legend.height + 8 - ROW_GAP;
  for (const first of range(0, panels.length, columns)) {
    const row = panels.slice(first, first + columns);
    const top = end + ROW_GAP + (max(row, (fitted) => headingHeight(fitted, arrangement)) ?? 0);
    const drawn = row.map((fitted) => drawCell(chart, fitted, top, arrangement, style, view));
    end = max(drawn, (cell) => cell.height) ?? end;
    cells.push(...drawn);
  }
  return {
    width,
    height: Math.max(end, sheet.top) + 6,
    shapes: [...legend.shapes, ...cells.flatMap((cell) => cell.shapes)],
    regions: cells.flatMap((cell) => cell.regions),
    thinned: cells.some((cell) => cell.thinned),
  };
}
