import type { Tone } from './tone.ts';

export interface Notification {
  readonly tone: Tone;
  readonly text: string;
}

const LIFETIME_MS = 5000;

class Notifications {
  shown = $state.raw<readonly Notification[]>([]);

  dismiss(notification: Notification): void {
    this.shown = this.shown.filter((other) => other !== notification);
  }
}

export const notifications = new Notifications();

/** An error stays until it is dismissed. */
export function notify(text: string, tone: Tone = 'info'): void {
  const notification = { tone, text };
  notifications.shown = [...notifications.shown.filter((other) => other.text !== text), notification];
  if (tone !== 'error') setTimeout(() => notifications.dismiss(notification), LIFETIME_MS);
}

export const isCancellation = (error: unknown): boolean => error instanceof Error && error.name === 'AbortError';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Shows a failure to the user, unless it is the user's own cancellation. */
export function reportError(error: unknown): void {
  if (!isCancellation(error)) notify(messageOf(error), 'error');
}
