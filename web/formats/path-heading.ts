import { type Heading, headingText } from "./table.ts";

/** The unit that each ending of a public name stands for. An ending comes before any shorter one that it holds. */
const unitsByEnding = Object.entries({
  Km3S2: "km³/s²",
  Km2S2: "km²/s²",
  KmS: "km/s",
  PerMS: "per m/s",
  MS2: "m/s²",
  NM2: "N/m²",
  RadS: "rad/s",
  DegDay2: "°/day²",
  DegDay: "°/day",
  MinPerDay: "min/day",
  PerDay: "per day",
  Km: "km",
  Au: "au",
  Deg: "°",
  Min: "min",
  Hours: "h",
  Days: "days",
  Years: "years",
  Kg: "kg",
  M2: "m²",
  Sfu: "sfu",
  S: "s",
});

const spellings = Object.entries({
  "delta v": "Δv",
  "v inf": "v∞",
  "semi major": "semi-major",
  "bi elliptic": "bi-elliptic",
  "b plane": "B-plane",
  "b dot t": "B·T",
  "b dot r": "B·R",
  raan: "RAAN",
  mu: "μ",
  c3: "C3",
  j2: "J2",
  j3: "J3",
  j4: "J4",
});

function headingOfName(name: string): Heading {
  const [ending = "", unit] = unitsByEnding.find(([each]) => name.endsWith(each)) ?? [];
  const words = name.slice(0, name.length - ending.length).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return {
    label: spellings.reduce((text, [plain, spelt]) => text.replace(new RegExp(`\\b${plain}\\b`), spelt), words),
    unit,
  };
}

/** Words and a unit for a path that has no label: `burns.-1.deltaVKmS` is "Burns (last), Δv", in km/s. */
export function headingOfPath(path: string): Heading {
  let heading: Heading = { label: "" };
  for (const key of path.split(".")) {
    if (/^-?\d+$/.test(key)) {
      heading = { ...heading, label: `${heading.label} ${key === "-1" ? "(last)" : `[${key}]`}` };
    } else {
      const { label, unit } = key === "length" ? { label: "count", unit: undefined } : headingOfName(key);
      heading = { label: heading.label ? `${headingText(heading)}, ${label}` : label, unit };
    }
  }
  return { ...heading, label: heading.label.replace(/^[a-z](?=[a-z])/, (first) => first.toUpperCase()) };
}
