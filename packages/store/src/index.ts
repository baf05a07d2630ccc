export { appendItems, emptyStore, storeFor } from './choice.js';
export {
  FIRST_CAPACITY,
  indexIn,
  isOversized,
  isSame,
  itemColumn,
  numberColumn,
} from './columns.js';
export { FITS_CPU_CACHE } from './compared-store.js';
export { exposeContents } from './equality.js';
export { EmptyError, emptyError, meddlingError } from './errors.js';
export { Guard } from './guard.js';
export type { OrderedCollection } from './ordered-collection.js';
export { popWhile } from './pop-while.js';
export { filter, itemsOf, slotsInOrder, sortedItems } from './reading.js';
export { INSPECT, preview, PREVIEW, show, showPreview, type InspectArguments } from './show.js';
export type { Store } from './store.js';
