import type { CommandDefinition } from "../command";

export const defineExport: CommandDefinition = () => undefined;
