export function SelectionPanel(): null {
  return null;
}
