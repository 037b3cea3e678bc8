import type { JSX } from 'preact';
import type { Files } from './use-files.js';

export function Notices({ files: { notices, progress, dismiss } }: { files: Files }): JSX.Element {
  const reading = progress !== undefined;
  return (
    <div class="notices" aria-live="polite">
      <div>
        {reading && (
          <label class="notice info">
            Reading and checking <progress value={progress} />
          </label>
        )}
        {notices.map(({ tone, text }) => (
          <p key={text} class={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
            {text}
          </p>
        ))}
      </div>
      {(reading || notices.length > 0) && (
        <button type="button" onClick={dismiss}>
          {reading ? 'Stop' : 'Dismiss'}
        </button>
      )}
    </div>
  );
}
