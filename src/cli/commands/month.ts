import type { CommandDefinition } from "../command";

export const defineMonth: CommandDefinition = () => undefined;
