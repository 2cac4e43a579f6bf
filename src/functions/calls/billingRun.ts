import { noData } from "../../messages/error";
import type { Grid } from "../../reports/grid";
import type { Argument, CallContext } from "../arguments";

export const gasBills: (context: CallContext, table: Argument, supplier?: Argument, month?: Argument) => Grid = () => {
  throw noData({ ja: "GASBILLS はまだ使えません。", en: "GASBILLS is not available yet." });
};
