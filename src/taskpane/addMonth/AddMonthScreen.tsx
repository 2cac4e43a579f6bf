export function AddMonthScreen(): null {
  return null;
}
