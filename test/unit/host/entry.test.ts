import { interpret } from "../../../host/model/entry";

const typed = (text: string, format = "General") => interpret(text, format, false);

describe("what the simulated Excel makes of text", () => {
  it.each([
    ["00123", 123],
    ["１２３", 123],
    ["1,000", 1000],
    ["-5", -5],
    ["(5)", -5],
    ["1E3", 1000],
    ["12%", 0.12],
    ["12345678901234517", 12345678901234500],
    ["true", true],
    ["2026-06", 46174],
    ["2026/6/15", 46188],
    ["2026年6月", 46174],
    ["R8.6.15", 46188],
  ])("converts %s", (text, value) => expect(typed(text)).toMatchObject({ value }));

  it.each(["見本 001", "2026-13", "2026/2/30", "1,00", "47㎥", "-", "=", "2026年6月分"])("keeps %s", (text) =>
    expect(typed(text)).toEqual({ value: text }),
  );

  it.each([
    ["=1+1", "=1+1"],
    ["+A1", "=+A1"],
    ["-見本", "=-見本"],
  ])("takes %s for a formula", (text, formula) => expect(typed(text)).toEqual({ formula }));

  it.each(["00123", "2026-06", "=1+1"])("keeps %s in a text cell or after an apostrophe", (text) =>
    expect([typed(text, "@"), typed(`'${text}`)]).toEqual([{ value: text }, { value: text }]),
  );

  it("counts dates from 1904 when told to", () =>
    expect(interpret("2000/1/1", "General", true)).toMatchObject({ value: 35064 }));

  it.each(["=SUM(1", '="open', "x".repeat(32_768)])("refuses what Excel would (%#)", (text) =>
    expect(() => typed(text)).toThrow(expect.objectContaining({ code: "InvalidArgument" })),
  );
});
