export const manoeuvreTools = {};
