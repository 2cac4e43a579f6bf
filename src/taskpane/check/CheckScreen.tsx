export function CheckScreen(): null {
  return null;
}
