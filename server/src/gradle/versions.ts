/** The lowest version that a request allows: `1.2.3` for `^1.2.3`, `8` for `8.+`. Undefined for `*`, a path or a URL. */
export function plainVersion(request: string | null | undefined): string | undefined {
  return /^(?:[\^~=v[]|>=?)? ?(\d+(?:\.\d+)*(?:-[\w.]+)?)(?![\w/])/.exec(request ?? '')?.[1];
}

/** Any version is later than none. */
export function isLater(version: string | undefined, other: string | undefined): boolean {
  const padded = (text = ''): string => text.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  return version !== other && padded(version) > padded(other);
}
