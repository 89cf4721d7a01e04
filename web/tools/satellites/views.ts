import type { Views } from "../view.ts";
import { convertView } from "./convert/view.ts";
import { elementRatesView } from "./element-rates/view.ts";
import { passesView } from "./passes/view.ts";
import type { satelliteTools } from "./tools.ts";

export const satelliteViews: Views<typeof satelliteTools> = {
  passes: passesView,
  elementRates: elementRatesView,
  convert: convertView,
};
