/** The system's MPI library, in either of its two binary interfaces: Open MPI's, or the one that MPICH's kin share. */
import type Koffi from 'koffi';
import { InputError } from '../../../support/errors.ts';

type Library = ReturnType<typeof Koffi.load>;
type Handle = number | bigint;
type Call = (...args: unknown[]) => number;

interface Abi {
  readonly handleType: string;
  readonly requestBytes: number;
  readonly world: Handle;
  readonly byte: Handle;
  readonly anySource: number;
  readonly ignoreStatus: number;
}

const MPICH_ABI: Abi = {
  handleType: 'int',
  requestBytes: 4,
  world: 0x44000000,
  byte: 0x4c00010d,
  anySource: -2,
  ignoreStatus: 1,
};
const [THREAD_FUNNELED, THREAD_MULTIPLE] = [1, 3];

const OPEN_MPI_FILES = ['libmpi.so.40', 'libmpi.40.dylib'];
const MPICH_FILES = ['libmpich.so.12', 'libmpi.so.12', 'libmpi_cray.so.12', 'libmpi.12.dylib'];

/** The library must be the launcher's own, which shows in the variables that it sets. */
function candidates({ ALLMACH_MPI_LIBRARY, OMPI_COMM_WORLD_SIZE, PMI_RANK }: NodeJS.ProcessEnv): string[] {
  if (ALLMACH_MPI_LIBRARY) return [ALLMACH_MPI_LIBRARY];
  if (OMPI_COMM_WORLD_SIZE) return OPEN_MPI_FILES;
  return PMI_RANK ? [...MPICH_FILES, ...OPEN_MPI_FILES] : [...OPEN_MPI_FILES, ...MPICH_FILES];
}

function abiOf(koffi: typeof Koffi, library: Library): Abi {
  const address = (name: string): Handle => koffi.address(library.symbol(name));
  try {
    const [world, byte] = [address('ompi_mpi_comm_world'), address('ompi_mpi_byte')];
    return { handleType: 'uintptr_t', requestBytes: 8, world, byte, anySource: -1, ignoreStatus: 0 };
  } catch {
    return MPICH_ABI;
  }
}

/** The calls that the solver needs, on all ranks of the job and on plain bytes. A failed call ends the job, as is MPI's default. */
export class Mpi {
  readonly file: string;
  readonly requestBytes: number;
  private readonly abi: Abi;
  private readonly calls: Record<
    'init' | 'rank' | 'size' | 'send' | 'receive' | 'test' | 'probe' | 'finalize' | 'abort',
    Call
  >;
  private readonly answer = new Int32Array(new ArrayBuffer(4));

  private constructor(koffi: typeof Koffi, file: string) {
    // Open MPI's plug-ins look for its symbols in the global scope.
    const library = koffi.load(file, { global: true });
    const declare = (name: string, ...parameters: string[]): Call => library.func(`MPI_${name}`, 'int', parameters);
    this.file = file;
    this.abi = abiOf(koffi, library);
    this.requestBytes = this.abi.requestBytes;
    const [handle, pointer, address] = [this.abi.handleType, 'void *', 'uintptr_t'];
    const transfer = [pointer, 'int', handle, 'int', 'int', handle, pointer];
    this.calls = {
      init: declare('Init_thread', pointer, pointer, 'int', pointer),
      rank: declare('Comm_rank', handle, pointer),
      size: declare('Comm_size', handle, pointer),
      send: declare('Isend', ...transfer),
      receive: declare('Irecv', ...transfer),
      test: declare('Testall', 'int', pointer, pointer, address),
      probe: declare('Iprobe', 'int', 'int', handle, pointer, address),
      finalize: declare('Finalize'),
      abort: declare('Abort', handle, 'int'),
    };
  }

  static async load(files = candidates(process.env)): Promise<Mpi> {
    const { default: koffi } = await import('koffi');
    const reasons: string[] = [];
    for (const file of files) {
      try {
        return new Mpi(koffi, file);
      } catch (error) {
        reasons.push((error as Error).message);
      }
    }
    throw new InputError({
      message: `No MPI library could be loaded (tried ${files.join(', ')}). ${reasons[0]}`,
      hint: 'Install Open MPI or MPICH, or set ALLMACH_MPI_LIBRARY to the library’s path. On one machine, --threads needs no MPI.',
    });
  }

  get anySource(): number {
    return this.abi.anySource;
  }

  /** Once in a process. */
  start(threads: number): { rank: number; size: number; allowsThreads: boolean } {
    const { calls, answer, abi } = this;
    calls.init(null, null, threads > 1 ? THREAD_MULTIPLE : THREAD_FUNNELED, answer);
    const allowsThreads = answer[0] === THREAD_MULTIPLE;
    const [rank, size] = [calls.rank, calls.size].map((ask) => {
      ask(abi.world, answer);
      return answer[0];
    });
    return { rank, size, allowsThreads };
  }

  /** Begins a transfer, and writes its handle to `request`. */
  begin(direction: 'send' | 'receive', bytes: Uint8Array, rank: number, tag: number, request: Uint8Array): void {
    this.calls[direction](bytes, bytes.length, this.abi.byte, rank, tag, this.abi.world, request);
  }

  areDone(requests: Uint8Array, count: number): boolean {
    this.calls.test(count, requests, this.answer, this.abi.ignoreStatus);
    return this.answer[0] !== 0;
  }

  hasMessage(tag: number): boolean {
    this.calls.probe(this.abi.anySource, tag, this.abi.world, this.answer, this.abi.ignoreStatus);
    return this.answer[0] !== 0;
  }

  finish(): void {
    this.calls.finalize();
  }

  /** Ends every rank of the job. */
  abort(exitCode: number): void {
    this.calls.abort(this.abi.world, exitCode);
  }
}
