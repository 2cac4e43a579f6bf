export function PlainExport(): null {
  return null;
}
