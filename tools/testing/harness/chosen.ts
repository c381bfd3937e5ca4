import { routines, type Package } from '../../common/workspace.ts';

const names = process.env.TESTED_PACKAGES?.split(',');

/** Whether the slow tests are to try a package. `npm run test:all -- dgesv` chooses one. */
export function isChosen({ name }: Package): boolean {
  return names === undefined || names.includes(name);
}

export const chosenRoutines = routines.filter(isChosen);
