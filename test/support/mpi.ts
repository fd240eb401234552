/** The MPI launchers of this machine, confined to its loopback interface and shared memory. */
import { spawnSync } from 'node:child_process';
import { BIN, launch } from './cli.ts';

const KINDS = {
  'Open MPI': {
    commands: ['mpirun.openmpi', 'mpirun'],
    banner: /Open MPI|OpenRTE/,
    flags:
      '--allow-run-as-root --oversubscribe --bind-to none --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo',
  },
  MPICH: {
    commands: ['mpirun.mpich', 'mpirun'],
    banner: /HYDRA/,
    flags: '-launcher fork -hosts 127.0.0.1 -localhost 127.0.0.1 -genv UCX_TLS self,sm',
  },
};

export type MpiKind = keyof typeof KINDS;
export const MPI_KINDS = Object.keys(KINDS) as MpiKind[];

/** The words that go before `-n`, or nothing where this MPI is not installed. */
export function findLauncher(kind: MpiKind): string[] | undefined {
  const { commands, banner, flags } = KINDS[kind];
  const command = commands.find((name) =>
    banner.test(spawnSync(name, ['--version'], { encoding: 'utf8' }).stdout ?? ''),
  );
  return command ? [command, ...flags.split(' ')] : undefined;
}

/** Like `allmach`, on several ranks. `node` holds options for Node.js. */
export const onRanks =
  ([command, ...flags]: string[], ranks: number, node: string[] = []) =>
  (...args: string[]) =>
    launch(command, [...flags, '-n', String(ranks), process.execPath, ...node, BIN, ...args, '--mpi']);
