import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Figures are drawn for the room that they get, so that their text keeps its size on a phone. */
export function useWidth(most: number): [RefObject<HTMLDivElement | null>, number] {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(most);
  useLayoutEffect(() => {
    const element = holder.current as HTMLElement;
    const measure = (): void => setWidth(Math.max(300, Math.min(most, element.clientWidth)));
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, [most]);
  return [holder, width];
}

/** As an image, in which nothing can run or load, whatever a bundle's texts hold. */
export function Figure({ svg, about, file }: { svg: string; about: string; file: string }): JSX.Element {
  return (
    <figure>
      <img src={`data:image/svg+xml,${encodeURIComponent(svg)}`} alt={about} />
      <button type="button" class="quiet" onClick={() => download(file, new Blob([svg], { type: 'image/svg+xml' }))}>
        Download SVG
      </button>
    </figure>
  );
}
