export function BillingScreen(): null {
  return null;
}
