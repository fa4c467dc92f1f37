import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

const GLIDE_MS = 260;

/** Makes each child with a `data-glide` key slide from its last place to its new one. */
export function useGlide<Container extends HTMLElement>(): RefObject<Container | null> {
  const container = useRef<Container>(null);
  const places = useRef(new Map<string | undefined, number>());
  useLayoutEffect(() => {
    const items = [...(container.current?.querySelectorAll<HTMLElement>('[data-glide]') ?? [])];
    const isCalm =
      matchMedia('(prefers-reduced-motion: reduce)').matches || document.body.matches('.vscode-reduce-motion');
    for (const item of isCalm ? [] : items) {
      const distance = (places.current.get(item.dataset.glide) ?? item.offsetLeft) - item.offsetLeft;
      if (distance) item.animate({ translate: [`${distance}px`, '0'] }, { duration: GLIDE_MS, easing: 'ease-out' });
    }
    places.current = new Map(items.map((item) => [item.dataset.glide, item.offsetLeft]));
  });
  return container;
}
