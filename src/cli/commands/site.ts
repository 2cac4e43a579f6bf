import type { CommandDefinition } from "../command";

export const defineSite: CommandDefinition = () => undefined;
