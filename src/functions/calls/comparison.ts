import { noData } from "../../messages/error";
import type { Grid } from "../../reports/grid";
import type { Argument, CallContext } from "../arguments";

export const gasCompare: (
  context: CallContext,
  supplier: Argument,
  usages: Argument,
  months?: Argument,
  flow?: Argument,
  daytime?: Argument,
  night?: Argument,
) => Grid = () => {
  throw noData({ ja: "GASCOMPARE はまだ使えません。", en: "GASCOMPARE is not available yet." });
};
