// A report as a few lines of text. Numbers are rounded well above rounding error, so that only a real change shows.
import { showDate, withUnit } from "../../../web/formats/display.ts";
import { isList } from "../../../web/formats/paths.ts";
import { headingText } from "../../../web/formats/table.ts";

/** Smaller numbers are residuals, whose digits change with the order of the arithmetic. */
const noise = 1e-9;
/** A figure with more named marks than this has a family of curves, of which the first stand for the rest. */
const maxMarks = 6;

/** To so many digits of `scale`. */
function rounded(number, digits, scale = Math.abs(number)) {
  if (!Number.isFinite(number)) return "none";
  if (scale < noise) return "0";
  const step = 10 ** (Math.floor(Math.log10(scale)) + 1 - digits);
  return String(Number((Math.round(number / step) * step).toPrecision(digits + 1)));
}

function valueText(value, decimals) {
  if (isList(value)) return `(${Array.from(value, (x) => rounded(x, 4, Math.hypot(...value))).join(", ")})`;
  if (typeof value === "number") return rounded(decimals === undefined ? value : Number(value.toFixed(decimals)), 4);
  return /^[-+]?\d+-\d\d-\d\dT/.test(value) ? showDate(value, "minute") : String(value);
}

const factText = ({ label, value, unit, decimals }) => `${label} = ${withUnit(valueText(value, decimals), unit)}`;

function extentText(numbers) {
  let [min, max] = [Infinity, -Infinity];
  for (const number of Array.from(numbers)) {
    if (number < min) min = number;
    if (number > max) max = number;
  }
  return min > max ? "empty" : [min, max].map((end) => rounded(end, 4, Math.max(-min, max))).join("..");
}

function markText(mark) {
  const data =
    mark.y ?? mark.high ?? mark.latitudeDeg ?? mark.elevationDeg ?? mark.grid?.values ?? mark.value ?? mark.at;
  const name = mark.name ?? mark.label;
  const extent = data !== undefined && (isList(data) && !mark.at ? extentText(data) : valueText(data));
  return [mark.type ?? "track", name && `"${name}"`, extent].filter(Boolean).join(" ");
}

function marksText(marks) {
  const more = marks.length > maxMarks ? [`${marks.length - maxMarks} more`] : [];
  return [...marks.slice(0, maxMarks).map(markText), ...more].join("; ");
}

function figureLines(figure) {
  const title = `${figure.kind} "${figure.title}"`;
  if (figure.kind !== "chart") return [`${title}: ${marksText(figure.marks ?? figure.tracks)}`];
  const panelLine = ({ y, marks, field }) =>
    `  ${headingText(y)}: ${marksText(field ? [{ type: "field", ...field }, ...marks] : marks)}`;
  return [`${title}, against ${headingText(figure.x)}`, ...figure.panels.map(panelLine)];
}

function panelLines({ figure, table, title, facts }) {
  if (figure) return figureLines(figure);
  if (table) return [`table "${table.title}": ${table.rowCount} rows, ${table.columns.length} columns`];
  return [`facts "${title}": ${facts.map(factText).join("; ")}`];
}

export function reportOutline({ headline, panels }) {
  return [headline.map(factText).join("; "), ...panels.filter(Boolean).flatMap(panelLines)];
}
