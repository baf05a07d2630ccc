// A TypeDoc plugin. It shows overloads in the order that a reader needs, the plainest first. The
// source has them in the order that the compiler needs. It also trims what signatures say twice.
import { Converter, ReflectionKind, makeRecursiveVisitor } from 'typedoc';

/** The types of the parameters that make an overload a special case, the rarest last. */
const SPECIAL = ['KeyAndCompare', 'MixedSources'];
const CALLABLE = ReflectionKind.Constructor | ReflectionKind.Method | ReflectionKind.Function;

function rarity({ parameters = [] }) {
  return parameters.reduce((sum, { type }) => sum + SPECIAL.indexOf(type?.name) + 1, 0);
}

/** Turns `Iterable<T, any, any>`, as the compiler spells it out, back into `Iterable<T>`. */
const dropDefaults = makeRecursiveVisitor({
  reference({ name, typeArguments = [] }) {
    if (!/^(Async)?Itera/.test(name)) return;
    while (typeArguments.length > 1 && typeArguments.at(-1).name === 'any') typeArguments.pop();
  },
});

export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const { signatures = [] } of project.getReflectionsByKind(CALLABLE)) {
      signatures.sort((a, b) => rarity(a) - rarity(b));
    }
    // The page has just explained the class's type parameters, and named what it extends.
    for (const signature of project.getReflectionsByKind(ReflectionKind.ConstructorSignature)) {
      delete signature.typeParameters;
      delete signature.overwrites;
    }
    for (const { type } of Object.values(project.reflections)) type?.visit(dropDefaults);
  });
}
