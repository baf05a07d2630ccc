// Runs in the browser. Finds the entries of the site that best fit some words.
import MiniSearch from 'minisearch';
import { stemmer } from 'stemmer';

const MOST_RESULTS = 10;

const tokenize = (text) => text.match(/c\+\+|[\p{L}\p{N}]+/giu) ?? [];

/** So that "decreaseKey" finds "decrease key". */
const splitCamelCase = (word) => word.split(/(?<=\p{Ll})(?=\p{Lu})/u);

const stem = (word) => stemmer(word.toLowerCase());
const stems = (text) => tokenize(text).flatMap(splitCamelCase).map(stem).join('');
const phrase = (text) => ` ${tokenize(text).map(stem).join(' ')} `;

/** How much more an entry counts for having the query as its name, or as a phrase within it. */
function closeness({ title, synonyms = [] }, query) {
  if (title === query.trim()) return 100;
  const wanted = stems(query);
  // A recipe's heading may name its subject, and go on after a colon.
  const names = [title, title.split(':')[0], ...synonyms].map(stems);
  if (names.includes(wanted)) return 10;
  return phrase(title).includes(phrase(query)) ? 3 : 1;
}

/** Gives a function from a query to its entries, the best first. */
export function searchIn(entries) {
  const index = new MiniSearch({
    fields: ['title', 'synonyms', 'text'],
    tokenize,
    processTerm: (word) => [...new Set([word, ...splitCamelCase(word)].map(stem))],
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));

  return (query) => {
    const options = {
      tokenize: (text) => tokenize(text).flatMap(splitCamelCase),
      processTerm: stem,
      prefix: (word, place, words) => word.length > 1 && place === words.length - 1,
      boost: { title: 4, synonyms: 4 },
      boostDocument: (id) => closeness(entries[id], query) * entries[id].weight,
    };
    const strict = index.search(query, { ...options, combineWith: 'AND' });
    const found = strict.length > 0 ? strict : index.search(query, { ...options, fuzzy: 0.2 });
    return found.slice(0, MOST_RESULTS).map(({ id }) => entries[id]);
  };
}
