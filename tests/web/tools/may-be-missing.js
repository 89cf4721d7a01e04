const openOrbit = ["(history|initial|final|events.*|burns.*|.*Burns.*|.*History)\\.meanAnomalyDeg"];
const flyby = [
  "(periapsis(Radius|Altitude)Km|timeInSphereDays|bPlaneAngleDeg|bDot[TR]Km|(incoming|outgoing)\\.\\w+)",
  "orbit(Before|After)\\.apoapsisKm",
];

/** The outputs that are NaN by design where they do not exist, as patterns of paths without indices. */
export const mayBeMissing = {
  repeatOrbit: ["byMethod\\.\\w+"],
  inventory: ["curves\\.\\w+Km"],
  geoEquilibrium: ["points\\.librationPeriodDays"],
  geoStationKeeping: [
    "cycleDays|driftRateDegDay|deltaVPerCycleKmS|semiMajorAxisOffsetKm|burnLongitudeDeg|burnKmS|transferEccentricity",
  ],
  lambert: ["solutions\\.semiMajorAxisKm"],
  porkchop: ["c3Km2S2|arrivalVInfKmS|totalDeltaVKmS|timeOfFlightDays|declinationDeg"],
  hohmann: ["(circular|combined)\\.synodicPeriodDays"],
  flyby,
  flybySearch: ["stepDays|islandTotalsKmS", ...flyby.map((path) => `(best|methods\\.\\w+)\\.flybys\\.${path}`)],
  orbitTransfer: ["(hohmann|biElliptic)\\.propellantKg"],
  propagate: [
    ...openOrbit,
    "events\\.eclipses\\.umbra(Start|End)S",
    "analysis\\.(cutoffPerDay|\\w+\\.(trend|j2DriftPerDay))",
  ],
  compare: [...openOrbit, "thresholdTimeS"],
  convert: ["mean\\.\\w+", "osculating\\.(meanAnomalyDeg|periodMin|apogeeAltitudeKm)"],
  elementRates: [".*(raanDeg|argumentOfPerigeeDeg|meanAnomalyDeg).*"],
  lifetime: ["(low|mean|high)\\.lifetimeYears"],
  revisit: ["byLatitude\\.(mean|longest)GapDays"],
  sweep: ["series"],
};
