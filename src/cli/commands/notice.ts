import { Option } from "commander";
import { tariffsOption } from "../../messages/cli";
import { subsidy, supplier } from "../../messages/monthCommand";
import * as say from "../../messages/notice";
import type { NoticeOptions } from "../checkNoticeFile";
import type { CommandDefinition } from "../command";

export const defineNotice: CommandDefinition = (program, cli) => {
  const { language } = cli;
  const { options } = say;
  program
    .command("notice")
    .description(say.about[language])
    .argument("<file>", options.file[language])
    .requiredOption("--supplier <name>", supplier[language])
    .option("--month <month>", options.month[language])
    .option("--subsidy <yen>", subsidy[language])
    .option("--net-of-subsidy", options.net[language])
    .addOption(new Option("--before-subsidy", options.before[language]).conflicts("netOfSubsidy"))
    .option("--tariffs <file>", tariffsOption[language])
    .option("--add", options.add[language])
    .action(async (file: string, given: NoticeOptions) =>
      (await import("../checkNoticeFile")).checkNoticeFile(cli, file, given),
    );
};
