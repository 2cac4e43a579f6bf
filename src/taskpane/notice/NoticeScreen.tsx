export function NoticeScreen(): null {
  return null;
}
