export function SuppliersScreen(): null {
  return null;
}
