import { formatAddress, formatArea, parseAddress } from "../../../host/model/address";
import { toLongReferences, toShortReferences } from "../../../host/model/structuredReference";

describe("addresses in the simulated Excel", () => {
  it.each(["A1", "B2:AA10", "C:D", "3:5", "XFD1048576"])("reads and writes %s", (text) =>
    expect(formatArea(parseAddress(text)!.area)).toBe(text),
  );

  it.each(["", "A", "7", "A0", "XFE1", "A1048577", "A1:B", "GAS_MONTH"])("takes %j for no address", (text) =>
    expect(parseAddress(text)).toBeNull(),
  );

  it.each([
    ["gasbill設定", "gasbill設定!$B$2"],
    ["Bob's 1", "'Bob''s 1'!$B$2"],
    ["A1", "'A1'!$B$2"],
  ])("quotes the sheet %s only if it must", (sheetName, address) => {
    const area = { row: 1, column: 1, rows: 1, columns: 1 };
    expect([formatAddress(sheetName, area, "$"), parseAddress(address)]).toEqual([address, { sheetName, area }]);
  });
});

describe("references to a table's own row", () => {
  it("are rewritten for Univer and back, outside text", () => {
    const short = '=F([@使用量],他[@[a b]],"[@x]")';
    const long = '=F(検針[[#This Row],[使用量]],他[[#This Row],[a b]],"[@x]")';
    expect([toLongReferences(short, "検針"), toShortReferences(long, "検針")]).toEqual([long, short]);
  });
});
