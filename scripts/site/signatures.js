// How the reference shows a function or a constructor: its plain form first, with its options, and
// with nothing that only repeats the signature.
import { DefaultThemeRenderContext, JSX, ReflectionKind, makeRecursiveVisitor } from 'typedoc';

const h = JSX.createElement;

/** The types of the parameters that make an overload a special case, the rarest last. */
const SPECIAL = [/\bKeyAndCompare\b/, /\b(MixedSources|NoInfer)\b/];

function rarity({ parameters = [] }) {
  const types = parameters.map(({ type }) => type).join();
  return SPECIAL.reduce((sum, pattern, index) => sum + (pattern.test(types) ? index + 1 : 0), 0);
}

/** The interface of options that a parameter takes, if any. */
function optionsOf({ type }) {
  let found;
  const visitor = makeRecursiveVisitor({
    reference({ name, reflection, typeArguments }) {
      if (name.endsWith('Options')) found ??= reflection;
      else if (name === 'Order' && typeArguments.length === 1) {
        found ??= reflection.typeParameters[1].default.reflection;
      }
    },
  });
  type?.visit(visitor);
  return found;
}

/** These lead every table that has them. */
const isOfOrder = ({ name }) => ['key', 'compare', 'reverse'].includes(name);

export class SignatureContext extends DefaultThemeRenderContext {
  /** The source has overloads in the order that the compiler needs, not that a reader does. */
  memberSignatures = ({ signatures }) => {
    const sorted = signatures.toSorted((a, b) => rarity(a) - rarity(b));
    const plain = sorted.filter((signature) => rarity(signature) === rarity(sorted[0]));
    const special = sorted.slice(plain.length);
    const summary = special.length > 1 ? `${special.length} more forms` : 'One more form';
    return h(
      JSX.Fragment,
      null,
      this.#list(plain),
      special.length > 0 &&
        h('details', { class: 'other-forms' }, h('summary', null, summary), this.#list(special)),
    );
  };

  memberSignatureBody = (signature) => {
    const explained = signature.typeParameters?.filter(({ comment }) => comment) ?? [];
    const returns = signature.comment?.getTag('@returns');
    return h(
      JSX.Fragment,
      null,
      this.commentSummary(signature),
      explained.length > 0 && this.typeParameters(explained),
      signature.parameters?.map((parameter) => this.#parameter(parameter, rarity(signature) === 0)),
      returns && [h('h4', null, 'Returns'), this.#prose(returns.content)],
      this.commentTags(signature),
    );
  };

  /** Leaves out "Inherited from", "Overrides" and "Implementation of". */
  memberSources = () => h(JSX.Fragment, null);

  #list(signatures) {
    const items = signatures.map((signature) =>
      h(
        'li',
        null,
        h(
          'div',
          { class: 'tsd-signature', id: this.getAnchor(signature) },
          this.memberSignatureTitle(signature),
        ),
        h('div', { class: 'tsd-description' }, this.memberSignatureBody(signature)),
      ),
    );
    return h('ul', { class: 'tsd-signatures' }, items);
  }

  #parameter(parameter, withOptions) {
    const options = withOptions && optionsOf(parameter);
    if (!options && !parameter.comment) return undefined;
    const mayBeKey = options && parameter.type.name === 'Order';
    return [
      h('h4', null, h('code', null, parameter.name)),
      this.commentSummary(parameter),
      mayBeKey && h('p', null, 'A function that gives the key of an item, or these options:'),
      options && this.#options(options),
    ];
  }

  #options({ children }) {
    const rows = children
      .filter((child) => child.kindOf(ReflectionKind.Property))
      .toSorted((a, b) => isOfOrder(b) - isOfOrder(a))
      .map((option) => {
        const fallback = option.comment?.getTag('@defaultValue')?.content;
        const cells = [
          h('a', { href: this.urlTo(option) }, h('code', null, option.name)),
          this.#prose(option.comment?.summary),
          fallback ? this.#prose(fallback.map(inline)) : '—',
        ];
        return h('tr', null, ...cells.map((cell) => h('td', null, cell)));
      });
    const titles = ['Option', 'What it does', 'Default'].map((title) => h('th', null, title));
    const table = h('table', null, h('thead', null, h('tr', null, titles)), h('tbody', null, rows));
    return h('div', { class: 'tsd-typography options' }, table);
  }

  #prose(parts) {
    return h(JSX.Raw, { html: this.markdown(parts) });
  }
}

/** TypeDoc makes a block of code of any default that has no code in it. */
function inline(part) {
  const [, text] = /^```ts\n([^]*)\n```$/.exec(part.text) ?? [];
  return text ? { kind: 'text', text } : part;
}
