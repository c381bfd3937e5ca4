import type { Description, Kernel, Native } from '@strided/internal-strided';
import { load as onTypeScript } from './js.ts';
import { chosenBackend, refuseBackend } from './node/choice.ts';
import { snapshotInProgress } from './node/host.ts';
import type { Embedded } from './wasm/embedded.ts';
import { onWebAssembly } from './wasm/kernel.ts';

export type { Embedded };

function onChosenBackend<K extends Kernel>(wasm: Embedded | undefined, routine: Description<K>): Native<K> {
  const { backend, isForced, kernels } = chosenBackend();
  if (backend === 'js' || !(kernels || wasm)) return onTypeScript(wasm, routine);
  if (!kernels) {
    const native = onWebAssembly(wasm, routine, isForced);
    return isForced && native.backend() !== 'wasm' ? refuseBackend('WebAssembly with SIMD cannot run here') : native;
  }

  // The kernel is made at the first call into C. It then becomes an own property, which hides this getter and keeps
  // the object fast.
  const lazy = {
    get kernel(): K {
      return Object.defineProperty(this, 'kernel', { value: kernels()[routine.name] }).kernel;
    },
  };
  return Object.assign(Object.create(lazy) as typeof lazy, routine, {
    from: isForced ? 0 : routine.from,
    backend: () => backend,
  });
}

/** The loader of the build for Node. A kernel without a module is for the add-on alone. */
export function load<K extends Kernel>(wasm: Embedded | undefined, routine: Description<K>): Native<K> {
  const snapshot = snapshotInProgress();
  if (!snapshot) return onChosenBackend(wasm, routine);
  // A snapshot can hold neither an add-on nor WebAssembly, so the choice waits for the process that starts from it.
  const native = onTypeScript(wasm, routine);
  snapshot.addDeserializeCallback(() => {
    const { kernel, from, backend } = onChosenBackend(wasm, routine);
    Object.assign(native, { kernel, from, backend });
  });
  return native;
}
