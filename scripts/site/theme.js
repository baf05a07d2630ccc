// A TypeDoc plugin. Its theme lists the main classes in the sidebar, between the manual and the
// entry points, where they would otherwise be two clicks deep, and has its own way with signatures.
import { DefaultTheme, ReflectionKind } from 'typedoc';
import { SignatureContext } from './signatures.js';

const MAIN_CLASSES = ['Heap', 'PriorityQueue', 'MinMaxHeap', 'MergeIterator', 'AsyncMergeIterator'];

const flatten = (entries) => entries.flatMap((entry) => [entry, ...flatten(entry.children ?? [])]);

class Theme extends DefaultTheme {
  getRenderContext(page) {
    return new SignatureContext(this.router, this, page, this.application.options);
  }

  buildNavigation(project) {
    const entries = super.buildNavigation(project);
    const classes = flatten(entries).filter(({ kind }) => kind === ReflectionKind.Class);
    const main = MAIN_CLASSES.map((name) => classes.find(({ text }) => text === name));
    const firstModule = entries.findIndex(({ kind }) => kind === ReflectionKind.Module);
    return entries.toSpliced(firstModule, 0, ...main);
  }
}

export function load({ renderer }) {
  renderer.defineTheme('heapwise', Theme);
}
