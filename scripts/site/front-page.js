// A TypeDoc plugin. The front page is the README, which tells its reader how to build this site.
// Here that line goes, and links to the reference follow the first paragraph.
import { MarkdownEvent } from 'typedoc';

/** Before the Markdown has become HTML. */
const EARLY = 100;

export function load({ renderer }) {
  function rewrite(event) {
    const { project, url } = event.page;
    if (url !== 'index.html') return;
    const links = project.children.map(
      (entry) => `[\`${entry.name}\`](${renderer.router.getFullUrl(entry)})`,
    );
    event.parsedText = event.parsedText
      .replaceAll(/^.*npm run docs.*\n?/gm, '')
      .replace(/^# .+\n+(.+\n)+/, (opening) => `${opening}\n**Reference:** ${links.join(' · ')}\n`);
  }
  renderer.on(MarkdownEvent.PARSE, rewrite, EARLY);
}
