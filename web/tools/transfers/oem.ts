import { isoFromUtcDays, utcDays } from "../../formats/iso-date.ts";
import { toOem } from "../../formats/oem.ts";
import type { ResultOf } from "../list.ts";

export function legOem(
  { path, departure }: Pick<ResultOf<"transfer">, "path" | "departure">,
  objectName: string,
): string {
  const { xKm, yKm, zKm, vxKmS = [], vyKmS = [], vzKmS = [] } = path;
  const start = utcDays(departure);
  return toOem({
    objectName,
    centerName: "SUN",
    frame: "J2000_ECLIPTIC",
    comments: ["A two-body arc between the centres of the bodies. Leap seconds on the way are ignored."],
    dates: Array.from(path.timeDays, (days) => isoFromUtcDays(start + days)),
    ...{ xKm, yKm, zKm, vxKmS, vyKmS, vzKmS },
  });
}
