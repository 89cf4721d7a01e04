import { showDate, showNumber } from "../../../formats/display.ts";
import type { Point3, Scene, SceneMark } from "../../../plots/figure.ts";
import type { ResultOf } from "../../list.ts";
import type { Fact, FigurePanel, Report, ViewContext } from "../../view.ts";
import { bodyTitle } from "../bodies.ts";
import { pathTable } from "../path.ts";
import { cameraFor, eclipticFrame, orbitMark, sunMark } from "../scene.ts";

type Context = ViewContext<"ephemeris">;
type Position = ResultOf<"ephemeris">;

const lightKmS = 299_792.458;

function frameName({ inputs }: Context): string {
  return inputs.frame === "equatorial" ? "Equatorial J2000" : eclipticFrame;
}

function scaledPosition({ positionKm: [x, y, z] }: Position, unitKm: number): Point3 {
  return [x / unitKm, y / unitKm, z / unitKm];
}

/** The body on its orbit: the Moon about the Earth, and any other about the Sun, with the Earth beside it. */
function orbitPanel(context: Context): FigurePanel | undefined {
  const { inputs, result } = context;
  const isMoon = inputs.body === "moon";
  const shown = inputs.body === "sun" ? "earth" : inputs.body;
  const own = context.need("ephemeris", { ...inputs, body: shown, center: isMoon ? "earth" : "sun" }).result;
  const { date, frame } = inputs;
  const earth =
    isMoon || shown === "earth" ? undefined : context.need("ephemeris", { body: "earth", date, frame }).result;
  if (!own?.orbit) return undefined;

  const unitKm = isMoon ? 1 : result.constants.auKm;
  const maxRadiusKm = Math.max(Math.hypot(...own.positionKm), isMoon ? 0 : unitKm);
  const bodyMarks = (position: Position, name: string, colour: number): SceneMark[] => [
    ...(position.orbit ? [orbitMark(position.orbit, unitKm, maxRadiusKm, { name, colour })] : []),
    { type: "marker", at: scaledPosition(position, unitKm), label: name, colour, symbol: "circle" },
  ];
  const title = bodyTitle(shown, "The body");
  const radius = own.constants.bodies.earth?.radiusKm ?? 0;
  const marks: SceneMark[] = [
    isMoon ? { type: "sphere", centre: [0, 0, 0], radius, colour: "planet", label: "Earth" } : sunMark,
    ...(earth ? bodyMarks(earth, "Earth", 0) : []),
    ...bodyMarks(own, title, shown === "earth" ? 0 : 1),
  ];
  if (earth && inputs.center === "earth") {
    marks.push({
      type: "arrow",
      from: scaledPosition(earth, unitKm),
      to: scaledPosition(own, unitKm),
      colour: "muted",
      weight: "thin",
    });
  }
  const figure: Scene = {
    kind: "scene",
    title: `${title} on ${showDate(date, "day")}`,
    description: `${title} on its osculating orbit, ${showNumber(own.distanceAu, { digits: 4 })} au from the ${isMoon ? "Earth" : "Sun"}.`,
    unit: isMoon ? "km" : "au",
    frame: frameName(context),
    camera: cameraFor([own.orbit]),
    marks,
  };
  return { id: "orbit", figure, data: pathTable(`Osculating orbit, ${frameName(context)}`, own.orbit) };
}

function directionFacts(context: Context): Fact[] {
  const [x, y, z] = context.result.positionKm;
  const [around, up] =
    context.inputs.frame === "equatorial" ? ["Right ascension", "Declination"] : ["Longitude", "Latitude"];
  const angle = (label: string, rad: number): Fact => ({
    label,
    value: (rad * 180) / Math.PI,
    unit: "°",
    decimals: 4,
    note: frameName(context),
  });
  if (x === 0 && y === 0 && z === 0) return [];
  return [angle(around, Math.PI + Math.atan2(-y, -x)), angle(up, Math.atan2(z, Math.hypot(x, y)))];
}

export function ephemerisView(context: Context): Report {
  const { inputs, result } = context;
  const center = inputs.center === "earth" ? "the Earth" : "the Sun";
  const distanceKm = Math.hypot(...result.positionKm);
  const near = result.distanceAu < 0.02;
  const distance = near
    ? { value: distanceKm, unit: "km", decimals: 0 }
    : { value: result.distanceAu, unit: "au", digits: 7 };
  return {
    headline: [
      { label: "Distance", ...distance, note: `from ${center}` },
      {
        label: "Speed",
        value: Math.hypot(...result.velocityKmS),
        unit: "km/s",
        decimals: 4,
        note: `relative to ${center}`,
      },
      ...directionFacts(context),
      { label: "Light time", value: distanceKm / lightKmS / (near ? 1 : 60), unit: near ? "s" : "min", decimals: 2 },
    ],
    panels: [
      orbitPanel(context),
      {
        id: "state",
        title: `Geometric state from ${center}`,
        facts: [
          { label: "Position", value: result.positionKm, unit: "km", decimals: near ? 1 : 0, note: frameName(context) },
          { label: "Velocity", value: result.velocityKmS, unit: "km/s", decimals: 6, note: frameName(context) },
        ],
      },
    ],
  };
}
