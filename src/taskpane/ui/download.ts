const RELEASE_AFTER_MS = 60_000;

/** Offers a file to save. Excel for Mac ignores this silently, so a screen must offer another way too. */
export function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MS);
}
