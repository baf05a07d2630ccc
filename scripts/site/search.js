// A TypeDoc plugin. It makes each heading of the manual a search result of its own. TypeDoc alone
// would offer only the title of the page.
import { DocumentReflection, IndexEvent } from 'typedoc';

/** Recipes are headed in everyday words, which count for less than the rare names of the API. */
const RECIPE_BOOST = 4;

function headingsOf(page) {
  const markdown = page.content.map((part) => part.text).join('');
  return Array.from(markdown.matchAll(/^## (.+)/gm), ([, text]) => text.replaceAll(/[`\\]/g, ''));
}

/** The anchor that TypeDoc gives a heading. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(/[ -]+/g, '-');
}

function resultFor(page, heading) {
  // The search favours a name that is no longer than the query, so a name ends at its colon.
  const [name] = heading.split(':');
  const result = new DocumentReflection(name, page, [{ kind: 'text', text: heading }], {});
  if (page.name === 'Recipes') result.relevanceBoost = RECIPE_BOOST;
  return result;
}

export function load({ renderer }) {
  renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults }) => {
    const { router } = renderer;
    for (const page of searchResults.filter((result) => result.isDocument())) {
      for (const heading of headingsOf(page)) {
        const result = resultFor(page, heading);
        router.fullUrls.set(result, `${router.getFullUrl(page)}#${anchorOf(heading)}`);
        searchResults.push(result);
      }
    }
  });
}
