import type { CommandDefinition } from "../command";

export const defineNotice: CommandDefinition = () => undefined;
