import type { ToolName } from "../tools/list.ts";

/**
 * Every CSV column that a release has printed, in order. Programs read them by position, so any other column goes after
 * these, wherever its value stands in the result. Append a release's new columns when it is made.
 */
export const releasedColumns: Partial<Record<ToolName, string>> = {
  repeatOrbit: "timeS longitudeDeg latitudeDeg",
  repeatCycle: `orbits days repeatDays closureDeg keplerianPeriodMin nodalPeriodMin nodalDayMin
    fundamentalIntervalDeg raanRateDegDay argumentOfPerigeeRateDegDay`,
  trackClosure: "timeS longitudeDeg driftKm",
  integratedRepeatOrbit: "timeS longitudeDeg driftKm",
  integratedRepeatCycle: "timeS longitudeDeg driftKm",
  inventory: "orbits days semiMajorAxisKm altitudeKm inclinationDeg nodalPeriodMin trackSpacingKm",
  sunSynchronous: `semiMajorAxisKm altitudeKm eccentricity inclinationDeg keplerianPeriodMin nodalPeriodMin
    nodalDayMin fundamentalIntervalDeg raanRateDegDay argumentOfPerigeeRateDegDay nodeLongitudeDeg raanDeg`,
  frozenOrbit: `semiMajorAxisKm eccentricity argumentOfPerigeeDeg perigeeAltitudeKm apogeeAltitudeKm
    cycleDays`,
  geoEquilibrium: "longitudeDeg radiusKm stable librationPeriodDays",
  geoStationKeeping: `radiusKm accelerationDegDay2 annualDeltaVKmS cycleDays driftRateDegDay deltaVPerCycleKmS
    semiMajorAxisOffsetKm burnLongitudeDeg burnKmS transferEccentricity`,
  geoSemiMajorAxis: "semiMajorAxisKm raanDeg keplerianSemiMajorAxisKm",
  geoReposition: `driftOrbit.semiMajorAxisKm driftOrbit.eccentricity driftOrbit.perigeeAltitudeKm
    driftOrbit.apogeeAltitudeKm driftOrbit.keplerianPeriodMin driftTimeHours driftRateDegDay firstBurnKmS
    totalDeltaVKmS`,
  porkchop: "departure arrival timeOfFlightDays c3Km2S2 arrivalVInfKmS totalDeltaVKmS declinationDeg",
  transfer: "timeDays xKm yKm zKm vxKmS vyKmS vzKmS",
  hohmann: `relativeInclinationDeg circular.departureDeltaVKmS circular.arrivalDeltaVKmS
    circular.totalDeltaVKmS circular.timeOfFlightDays circular.phaseAngleDeg circular.synodicPeriodDays
    combined.departureDeltaVKmS combined.arrivalDeltaVKmS combined.totalDeltaVKmS combined.timeOfFlightDays
    combined.phaseAngleDeg combined.synodicPeriodDays combined.departurePlaneChangeDeg resizeLast.resizeDeltaVKmS
    resizeLast.planeChangeDeltaVKmS resizeLast.apseRotationDeltaVKmS resizeLast.totalDeltaVKmS
    resizeFirst.resizeDeltaVKmS resizeFirst.planeChangeDeltaVKmS resizeFirst.apseRotationDeltaVKmS
    resizeFirst.totalDeltaVKmS planeLast.resizeDeltaVKmS planeLast.planeChangeDeltaVKmS
    planeLast.apseRotationDeltaVKmS planeLast.totalDeltaVKmS fromSemiMajorAxisAu toSemiMajorAxisAu`,
  lambert: `revolutions branch semiMajorAxisKm eccentricity periapsisKm velocity1KmS.0
    velocity1KmS.1 velocity1KmS.2 velocity2KmS.0 velocity2KmS.1 velocity2KmS.2`,
  ephemeris: `positionKm.0 positionKm.1 positionKm.2 velocityKmS.0 velocityKmS.1 velocityKmS.2
    distanceAu orbit`,
  flyby: "timeDays xKm yKm zKm",
  flybySearch: `body date timeOfFlightDays incomingVInfKmS outgoingVInfKmS turnAngleDeg
    periapsisAltitudeKm deltaVKmS`,
  orbitTransfer: "transfer timeS radiusKm speedBeforeKmS speedAfterKmS planeChangeDeg deltaVKmS",
  propagate: `timeS xKm yKm zKm vxKmS vyKmS vzKmS semiMajorAxisKm eccentricity inclinationDeg raanDeg
    argumentOfPerigeeDeg trueAnomalyDeg meanAnomalyDeg altitudeKm latitudeDeg longitudeDeg accelerationMS2.gravity
    accelerationMS2.sun accelerationMS2.moon accelerationMS2.earth accelerationMS2.drag accelerationMS2.radiation
    accelerationMS2.thrust`,
  compare: "timeS radialKm alongTrackKm crossTrackKm distanceKm",
  passes: `rise.date rise.timeS rise.azimuthDeg rise.elevationDeg rise.rangeKm culmination.date
    culmination.timeS culmination.azimuthDeg culmination.elevationDeg culmination.rangeKm set.date set.timeS
    set.azimuthDeg set.elevationDeg set.rangeKm durationS partial`,
  elementRates: `trueAnomalyDeg rates.semiMajorAxisKm.radial rates.semiMajorAxisKm.alongTrack
    rates.semiMajorAxisKm.crossTrack rates.eccentricity.radial rates.eccentricity.alongTrack
    rates.eccentricity.crossTrack rates.inclinationDeg.radial rates.inclinationDeg.alongTrack
    rates.inclinationDeg.crossTrack rates.raanDeg.radial rates.raanDeg.alongTrack rates.raanDeg.crossTrack
    rates.argumentOfPerigeeDeg.radial rates.argumentOfPerigeeDeg.alongTrack rates.argumentOfPerigeeDeg.crossTrack
    rates.meanAnomalyDeg.radial rates.meanAnomalyDeg.alongTrack rates.meanAnomalyDeg.crossTrack`,
  convert: `name catalogNumber epoch positionKm.0 positionKm.1 positionKm.2 velocityKmS.0
    velocityKmS.1 velocityKmS.2 altitudeKm latitudeDeg longitudeDeg osculating.semiMajorAxisKm
    osculating.eccentricity osculating.inclinationDeg osculating.raanDeg osculating.argumentOfPerigeeDeg
    osculating.trueAnomalyDeg osculating.meanAnomalyDeg osculating.perigeeAltitudeKm osculating.apogeeAltitudeKm
    osculating.periodMin mean.semiMajorAxisKm mean.eccentricity mean.inclinationDeg mean.raanDeg
    mean.argumentOfPerigeeDeg mean.trueAnomalyDeg mean.meanAnomalyDeg mean.perigeeAltitudeKm mean.apogeeAltitudeKm
    mean.periodMin equinoctial.semiLatusRectumKm equinoctial.f equinoctial.g equinoctial.h equinoctial.k
    equinoctial.trueLongitudeDeg equinoctial.retrogradeFactor timeFromPeriapsisS`,
  lifetime: "timeYears perigeeAltitudeKm apogeeAltitudeKm solarFluxSfu",
  lighting: "timeDays betaDeg eclipseFraction eclipseDurationMin localTimeOfAscendingNodeHours",
  revisit: "latitudeDeg coveredFraction meanGapDays longestGapDays",
};
