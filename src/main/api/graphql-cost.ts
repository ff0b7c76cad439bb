// What a GraphQL request may cost. It is counted before validation, which is itself slow on a large document.
import {
  getNullableType,
  GraphQLError,
  isListType,
  Kind,
  type DocumentNode,
  type FragmentDefinitionNode,
  type GraphQLFieldResolver,
  type SelectionSetNode,
} from 'graphql';
import type { Language } from '../../shared/languages.ts';
import { msg, type Message } from '../../shared/message.ts';
import { toFailure } from '../app/failure.ts';
import { InputError } from '../util/errors.ts';
import { JSON_LIMITS } from '../util/json.ts';

export const GRAPHQL_LIMITS = {
  characters: 100_000,
  tokens: 10_000,
  selections: 400,
  actions: 20,
  values: 500_000,
};

type Fragments = Readonly<Partial<Record<string, FragmentDefinitionNode>>>;

/** GraphQL reports a refusal among its own errors. */
export function inGraphql(error: InputError, language: Language): GraphQLError {
  const { error: message, code } = toFailure(error, language);
  return new GraphQLError(message, { extensions: { code } });
}

function tooCostly(reason: Message): InputError {
  return new InputError('too_costly', reason);
}

/** The parser is recursive, so nesting is judged on the text, without its strings and comments. */
export function checkText(query: string): void {
  if (query.length > GRAPHQL_LIMITS.characters)
    throw tooCostly(
      msg('The query is too costly: it is over {limit} characters. Pass long text as a variable.', {
        limit: GRAPHQL_LIMITS.characters,
      }),
    );
  let depth = 0;
  for (const [token] of query.matchAll(/"""(?:\\"""|[^])*?(?:"""|$)|"(?:\\.|[^"\\\n\r])*"?|#[^\n\r]*|[[{\]}]/g)) {
    depth += Number(token === '[' || token === '{') - Number(token === ']' || token === '}');
    if (depth > JSON_LIMITS.depth)
      throw tooCostly(
        msg('The query is too costly: it is nested more than {limit} deep.', { limit: JSON_LIMITS.depth }),
      );
  }
}

/** The fields directly in a selection, with each fragment counted as often as it is spread. */
function countFields(set: SelectionSetNode | undefined, fragments: Fragments): number {
  return (set?.selections ?? []).reduce((count, selection) => {
    if (selection.kind === Kind.FIELD) return count + 1;
    return (
      count +
      countFields(
        (selection.kind === Kind.FRAGMENT_SPREAD ? fragments[selection.name.value] : selection)?.selectionSet,
        fragments,
      )
    );
  }, 0);
}

/** Returns how many fields the document selects. */
export function checkDocument({ definitions }: DocumentNode): number {
  const fragments: Fragments = Object.assign(
    Object.create(null) as Fragments,
    Object.fromEntries(
      definitions.flatMap((each) => (each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each]] : [])),
    ),
  );
  let count = 0;
  const seen = new Set<SelectionSetNode | undefined>();
  const walk = (set: SelectionSetNode | undefined, isIntrospection: boolean): void => {
    seen.add(set);
    for (const selection of set?.selections ?? []) {
      // This also ends a fragment that spreads itself.
      if (++count > GRAPHQL_LIMITS.selections)
        throw tooCostly(
          msg('The query is too costly: with its aliases and fragments it selects over {limit} fields.', {
            limit: GRAPHQL_LIMITS.selections,
          }),
        );
      const isField = selection.kind === Kind.FIELD;
      const isWithin = isIntrospection || (isField && selection.name.value === '__schema');
      if (isField && isWithin && selection.alias)
        throw tooCostly(msg('The query is too costly: __schema and its fields take no aliases.'));
      walk(
        (selection.kind === Kind.FRAGMENT_SPREAD ? fragments[selection.name.value] : selection)?.selectionSet,
        isWithin,
      );
    }
  };
  for (const { selectionSet } of definitions.filter((each) => each.kind === Kind.OPERATION_DEFINITION)) {
    walk(selectionSet, false);
    if (countFields(selectionSet, fragments) > GRAPHQL_LIMITS.actions)
      throw tooCostly(msg('The query is too costly: it runs over {limit} actions.', { limit: GRAPHQL_LIMITS.actions }));
  }
  for (const unused of definitions)
    if ('selectionSet' in unused && !seen.has(unused.selectionSet)) walk(unused.selectionSet, false);
  return count;
}

/** Makes the resolver of plain fields for one request. It refuses to give more values than the limit. */
export function countingResolver(language: Language): GraphQLFieldResolver<Record<string, unknown>, unknown> {
  let values = 0;
  return (source, _input, _context, { fieldName, fieldNodes, fragments, returnType }) => {
    const value = source[fieldName];
    if (!Array.isArray(value) || !isListType(getNullableType(returnType))) return value;
    const perItem = fieldNodes.reduce((sum, node) => sum + countFields(node.selectionSet, fragments), 0);
    values += value.length * Math.max(1, perItem);
    if (values > GRAPHQL_LIMITS.values)
      throw inGraphql(
        tooCostly(
          msg('The query is too costly: its reply would hold over {limit} values. Select fewer fields, or use REST.', {
            limit: GRAPHQL_LIMITS.values,
          }),
        ),
        language,
      );
    return value as unknown[];
  };
}
