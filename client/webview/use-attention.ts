import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** Brings a section into view when a replay starts, and gives it the focus if a step has removed the focused control. */
export function useAttention(isPlaying: boolean, shown: unknown): RefObject<HTMLElement | null> {
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (isPlaying) section.current?.scrollIntoView({ block: 'nearest' });
  }, [isPlaying]);
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body)
      section.current?.focus({ preventScroll: true });
  }, [shown]);
  return section;
}
