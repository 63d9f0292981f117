import type { Operation } from '../../desk/kernel/operation.ts';
import { FIXED_ROUTES } from './fixed.ts';

export interface Endpoint {
  readonly method: 'GET' | 'POST';
  readonly path: string;
  readonly operation: Operation;
  readonly file?: string | undefined;
}

/** Every operation open to staff has an address by its name, and some a short one too. */
export function endpointsOf(operations: readonly Operation[]): Endpoint[] {
  return operations
    .filter(({ roles }) => roles.includes('staff') || roles.includes('public'))
    .flatMap((operation) => {
      const [method, folder] =
        operation.type === 'command' ? (['POST', 'commands'] as const) : (['GET', 'queries'] as const);
      const fixed = FIXED_ROUTES.filter((route) => route.operation === operation.name);
      return [
        ...fixed.map(({ path, file }) => ({ method, path, operation, file })),
        { method, path: `/api/${folder}/${operation.name}`, operation },
      ];
    });
}
