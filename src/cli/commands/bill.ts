import { Option } from "commander";
import * as say from "../../messages/billCommand";
import { tariffsOption } from "../../messages/cli";
import type { BillOptions } from "../billing/writeBills";
import { EXIT, type CommandDefinition } from "../command";

export const defineBill: CommandDefinition = (program, cli) => {
  const { language } = cli;
  program
    .command("bill")
    .description(say.about[language])
    .argument("<file>", say.fileArgument[language])
    .option("--supplier <name>", say.supplierOption[language])
    .option("--month <month>", say.monthOption[language])
    .option("--plan <name>", say.planOption[language])
    .option("--sheet <name>", say.sheetOption[language])
    .option("--tariffs <file>", tariffsOption[language])
    .addOption(new Option("--format <format>", say.formatOption[language]).choices(["csv", "json", "xlsx"]))
    .option("--out <file>", say.outOption[language])
    .action(async (file: string, options: BillOptions) => {
      const { writeBills } = await import("../billing/writeBills");
      if ((await writeBills(file, options, cli)) > 0) cli.setStatus(EXIT.problems);
    });
};
