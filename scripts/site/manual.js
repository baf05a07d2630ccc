// A TypeDoc plugin. It titles each page of the manual by its first heading, and puts the pages in
// reading order; the alternative, front matter, would show wherever the Markdown itself is read.
import { basename } from 'node:path';
import { Converter, Renderer } from 'typedoc';

/** Where any page goes that is not named. */
const OTHERS = '*';

const READING_ORDER = [
  'choosing',
  'recipes',
  'order',
  'streams',
  'stream-caveats',
  'mistakes',
  'guarantees',
  OTHERS,
  'migrating',
  'examples',
  'performance',
  'internals',
  'contributing',
  'changelog',
];

function position(page) {
  return READING_ORDER.indexOf(READING_ORDER.includes(page.name) ? page.name : OTHERS);
}

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const pages = project.documents ?? [];
    for (const page of pages) page.name = basename(page.name).toLowerCase();
    pages.sort((a, b) => position(a) - position(b));
    project.childrenIncludingDocuments = [...pages, ...project.children];
  });

  // By now each page has its address, which so stays that of its file.
  app.renderer.on(Renderer.EVENT_BEGIN, ({ project }) => {
    // Or the navigation would open on two closed folders, Documents and Modules.
    delete project.groups;
    for (const page of project.documents ?? []) {
      const text = page.content.map((part) => part.text).join('');
      const title = /^# (.+)/m.exec(text)?.[1];
      if (title) page.name = title.replaceAll('`', '');
      else app.logger.warn(`The page ${page.name} has no "# Title".`);
    }
  });
}
