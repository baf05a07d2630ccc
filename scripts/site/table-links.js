// A TypeDoc plugin. It links the names of our classes and functions in tables to their pages, which
// the Markdown cannot do: it is also read where those pages do not exist.
import { MarkdownEvent, ReflectionKind } from 'typedoc';

/** After the Markdown has become HTML. */
const LATE = -100;

/** Leaves out heapwise/heapq, since in a table its names may as well be Python's. */
function exportsOf(project) {
  return project.children
    .filter(({ name }) => name !== 'heapwise/heapq')
    .flatMap(({ children }) => children)
    .filter((child) => child.kindOf([ReflectionKind.Class, ReflectionKind.Function]));
}

export function load({ renderer }) {
  function linkNames(event) {
    const { project, model } = event.page;
    const link = (code, name) => {
      const target = exportsOf(project).find((child) => child.name === name);
      return target ? `<a href="${renderer.router.relativeUrl(model, target)}">${code}</a>` : code;
    };
    // A link is matched whole, so that a name within it is left alone.
    event.parsedText = event.parsedText.replaceAll(/<table>.*?<\/table>/gs, (table) =>
      table.replaceAll(/<a .*?<\/a>|<code>(\w+)<\/code>/gs, link),
    );
  }
  renderer.on(MarkdownEvent.PARSE, linkNames, LATE);
}
