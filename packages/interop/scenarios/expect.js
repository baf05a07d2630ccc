// A browser has no node:assert.

export function same(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}`);
}

export async function collect(source) {
  const items = [];
  for await (const item of source) items.push(item);
  return items;
}

/** The error that `action` throws or rejects with. */
export async function errorOf(action) {
  try {
    await action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error');
}
