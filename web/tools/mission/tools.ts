export const missionTools = {};
