import type { CommandId } from './commands.ts';

/** What the service tells every window unasked, by topic. */
export interface Events {
  /** `case.yaml` changed on disk. */
  caseChanged: { readonly project: string };
  /** A service process ended unexpectedly. The next call starts a new one. */
  crash: { readonly feature: string };
  /** A native menu item was chosen. */
  command: { readonly id: CommandId };
  /** The system asks for a project to be opened. */
  open: { readonly project: string };
}
