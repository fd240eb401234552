/** A long call, as the status bar shows it. */
export interface Task {
  readonly text: string;
  readonly fraction?: number;
  cancel(): void;
}

/** What the line to the service is doing. Tasks are kept by the number of their call. */
export const activity = $state<{ tasks: Record<number, Task>; lost: boolean }>({ tasks: {}, lost: false });
