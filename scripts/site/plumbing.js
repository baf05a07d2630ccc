// A TypeDoc plugin. It takes out of the reference what only the compiler needs: type parameters
// that are always inferred, types that steer inference, private base classes, and the constructors
// that errors inherit.
import { Converter, ReflectionFlag, ReflectionKind, makeRecursiveVisitor } from 'typedoc';

/** Whether it is there only to be inferred, as in `Heap<T, K = any>`. */
const isInferred = (parameter) => /\bany\b/.test(parameter.default);

function dropInferredParameters(declaration) {
  const kept = declaration.typeParameters?.filter((parameter) => !isInferred(parameter));
  if (kept?.length === declaration.typeParameters?.length) return;
  // Their bounds speak of those that have gone.
  for (const parameter of kept) delete parameter.type;
  declaration.typeParameters = kept;
}

/** Turns `Iterable<T, any, any>` into `Iterable<T>`, and `HeapOptions<T, Verdict>` likewise. */
const dropIdleArguments = makeRecursiveVisitor({
  reference({ name, reflection, typeArguments = [] }) {
    const isIdle = (argument) =>
      typeArguments.length > (reflection?.typeParameters?.length ?? Infinity) ||
      argument.name === 'never' ||
      (/^(Async)?Itera/.test(name) && ['any', 'unknown', 'undefined'].includes(argument.name)) ||
      (name.endsWith('Options') && argument.name === 'Verdict');
    while (typeArguments.length > 1 && isIdle(typeArguments.at(-1))) typeArguments.pop();
  },
});

/** Turns `...priority: A extends B ? [priority?: P] : C` into `priority?: P`. */
function simplifyOptional(parameter) {
  const [element] = parameter.type.trueType?.elements ?? [];
  if (!element?.isOptional) return;
  parameter.type = element.element;
  parameter.setFlag(ReflectionFlag.Rest, false);
  parameter.setFlag(ReflectionFlag.Optional, true);
}

/** Turns `Options & { a?: A }` into `Options`, if that has an `a` of its own. */
function dropRestatedOptions(parameter, project) {
  if (parameter.type.type !== 'intersection') return;
  const [options, { declaration }] = parameter.type.types;
  const isRestated = ({ name, flags }) =>
    flags.isOptional && options.reflection?.getChildByName(name);
  if (!declaration?.children.every(isRestated)) return;
  project.removeReflection(declaration);
  parameter.type = options;
}

function dropPrivateBases(declaration, project) {
  const isPrivate = (type) => type.package === project.packageName && !type.reflection;
  declaration.extendedTypes = declaration.extendedTypes?.filter((type) => !isPrivate(type));
  if (declaration.extendedTypes?.length === 0) delete declaration.extendedTypes;
}

export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const declaration of project.getReflectionsByKind(ReflectionKind.Class)) {
      dropInferredParameters(declaration);
      dropPrivateBases(declaration, project);
    }
    for (const constructor of project.getReflectionsByKind(ReflectionKind.Constructor)) {
      if (!constructor.hasComment() && !constructor.signatures.some((form) => form.hasComment())) {
        project.removeReflection(constructor);
      }
    }
  });

  converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    // The page has just explained the class's type parameters.
    for (const signature of project.getReflectionsByKind(ReflectionKind.ConstructorSignature)) {
      delete signature.typeParameters;
    }
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      simplifyOptional(parameter);
      dropRestatedOptions(parameter, project);
    }
    for (const { type } of Object.values(project.reflections)) type?.visit(dropIdleArguments);
  });
}
