/** The type of every method, taken from its handler, for the window to call it by. */
import type * as z from 'zod';
import type { HostMethods } from './host-methods.ts';
import type { FEATURES } from './node/features.ts';
import type { Method } from './node/method.ts';

type Features = { [F in keyof typeof FEATURES]: Awaited<ReturnType<(typeof FEATURES)[F]>>['default'] } & {
  host: HostMethods;
};

export type MethodName = { [F in keyof Features]: `${F}.${keyof Features[F] & string}` }[keyof Features];

type Handler<Name> = Name extends `${infer F extends keyof Features}.${infer M}`
  ? Features[F][M & keyof Features[F]]
  : never;

export type ParamsOf<Name extends MethodName> =
  Handler<Name> extends Method<infer Schema, unknown>
    ? z.input<Schema>
    : Handler<Name> extends (params: infer Params) => unknown
      ? Params
      : never;

export type ResultOf<Name extends MethodName> =
  Handler<Name> extends { handle(...args: never[]): infer Result }
    ? Awaited<Result>
    : Handler<Name> extends (params: never) => infer Result
      ? Awaited<Result>
      : never;
