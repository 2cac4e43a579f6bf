import * as sayBill from "../../messages/billCommand";
import { tariffsOption } from "../../messages/cli";
import * as say from "../../messages/plainExport";
import { EXIT, type CommandDefinition } from "../command";
import type { ExportOptions } from "../export/writeExport";

export const defineExport: CommandDefinition = (program, cli) => {
  const { language } = cli;
  program
    .command("export")
    .description(say.command[language])
    .argument("<file>", sayBill.fileArgument[language])
    .option("--supplier <name>", sayBill.supplierOption[language])
    .option("--month <month>", sayBill.monthOption[language])
    .option("--plan <name>", sayBill.planOption[language])
    .option("--sheet <name>", sayBill.sheetOption[language])
    .option("--tariffs <file>", tariffsOption[language])
    .requiredOption("--out <file>", say.outOption[language])
    .action(async (file: string, options: ExportOptions) => {
      const { writeExport } = await import("../export/writeExport");
      if ((await writeExport(file, options, cli)) > 0) cli.setStatus(EXIT.problems);
    });
};
