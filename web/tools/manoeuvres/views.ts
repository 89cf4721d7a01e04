import type { Views } from "../view.ts";
import { orbitTransferView } from "./orbit-transfer/view.ts";
import type { manoeuvreTools } from "./tools.ts";

export const manoeuvreViews: Views<typeof manoeuvreTools> = { orbitTransfer: orbitTransferView };
