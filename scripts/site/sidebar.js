// A TypeDoc plugin. Its theme lists the main classes in the sidebar, between the manual and the
// entry points, where they would otherwise be two clicks deep.
import { DefaultTheme, ReflectionKind } from 'typedoc';

const MAIN_CLASSES = ['Heap', 'PriorityQueue', 'MinMaxHeap', 'MergeIterator', 'AsyncMergeIterator'];

const flatten = (entries) => entries.flatMap((entry) => [entry, ...flatten(entry.children ?? [])]);

class SidebarTheme extends DefaultTheme {
  buildNavigation(project) {
    const entries = super.buildNavigation(project);
    const classes = flatten(entries).filter(({ kind }) => kind === ReflectionKind.Class);
    const main = MAIN_CLASSES.map((name) => classes.find(({ text }) => text === name));
    const firstModule = entries.findIndex(({ kind }) => kind === ReflectionKind.Module);
    return entries.toSpliced(firstModule, 0, ...main);
  }
}

export function load({ renderer }) {
  renderer.defineTheme('sidebar', SidebarTheme);
}
