import { load } from '@strided/internal-native';

// Below this many elements the call into C costs more than it saves.
export const native = load<void>('zlacgv', 104);
