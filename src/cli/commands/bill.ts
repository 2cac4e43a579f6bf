import type { CommandDefinition } from "../command";

export const defineBill: CommandDefinition = () => undefined;
