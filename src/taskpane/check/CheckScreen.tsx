import type { ReactElement } from "react";
import { Stack } from "../ui/layout";
import { Repair } from "./Repair";
import { SelfCheck } from "./SelfCheck";
import { Startup } from "./Startup";

export function CheckScreen(): ReactElement {
  return (
    <Stack>
      <Repair />
      <SelfCheck />
      <Startup />
    </Stack>
  );
}
