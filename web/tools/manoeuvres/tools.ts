import { orbitTransfer } from "./orbit-transfer/tool.ts";

export const manoeuvreTools = { orbitTransfer };
