import { figure } from "./format";
import type { Text } from "./text";

export const cancelled: Text = {
  ja: "中止しました。シートやファイルは作成していません。",
  en: "Cancelled. No sheet or file was made.",
};

export const tooManyRows = (sheet: string, count: number, limit: number): Text => ({
  ja: `シート「${sheet}」は${figure(count)}行になり、Excel の上限（${figure(limit)}行）を超えます。データを分けて作成してください。`,
  en: `The sheet "${sheet}" would have ${figure(count)} rows, and Excel holds ${figure(limit)}. Split the data.`,
});

export const tooManyColumns = (sheet: string, count: number, limit: number): Text => ({
  ja: `シート「${sheet}」は${figure(count)}列になり、Excel の上限（${figure(limit)}列）を超えます。不要な列を除いてください。`,
  en: `The sheet "${sheet}" would have ${figure(count)} columns, and Excel holds ${figure(limit)}. Leave out the columns that are not needed.`,
});

export const tooManyPages = (sheet: string, count: number, limit: number): Text => ({
  ja: `シート「${sheet}」は${figure(count)}ページになり、Excel が改ページできる上限（${figure(limit)}ページ）を超えます。データを分けて作成してください。`,
  en: `The sheet "${sheet}" would have ${figure(count)} pages, and Excel can break one into ${figure(limit)}. Split the data.`,
});

export const rowTooLarge = (sheet: string, row: number): Text => ({
  ja: `シート「${sheet}」の${figure(row)}行目は文字数が多すぎて、Excel に書き込めません。元の表から長い文章の列を除いてください。`,
  en: `Row ${figure(row)} of the sheet "${sheet}" holds more text than Excel takes at once. Leave the columns of long text out of the source table.`,
});
