export function PricesScreen(): null {
  return null;
}
