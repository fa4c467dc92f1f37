import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** Goes to the top when a story begins, and gives a section the focus if a step has removed the focused control. */
export function useAttention(title: string, shown: unknown): RefObject<HTMLElement | null> {
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (title) window.scrollTo({ top: 0 });
  }, [title]);
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body)
      section.current?.focus({ preventScroll: true });
  }, [shown]);
  return section;
}
