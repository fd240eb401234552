import { JOBS, type Jobs } from './jobs.ts';

self.onmessage = async ({
  data: { id, job, args },
}: MessageEvent<{ id: number; job: keyof Jobs; args: unknown[] }>) => {
  try {
    self.postMessage({ id, value: await (JOBS[job] as (...given: unknown[]) => unknown)(...args) });
  } catch (error) {
    self.postMessage({ id, failure: error instanceof Error ? error.message : String(error) });
  }
};
