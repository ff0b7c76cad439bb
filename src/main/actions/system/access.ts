import { z } from 'zod';
import { msg, quoted } from '../../../shared/message.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { LIMITS } from '../../app/limits.ts';
import { id, shortText } from '../../app/schemas.ts';
import { ROLES } from '../../store/tokens.ts';
import { InputError } from '../../util/errors.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';

const token = z.object({
  id,
  name: z.string(),
  role: z.enum(ROLES),
  perMinute: z.int32(),
  perDay: z.int32(),
  usedToday: z.int32().describe('Requests since midnight UTC.'),
  createdIso: z.string(),
});

function tokensOf(context: Context): z.output<typeof token>[] {
  return context.store.tokens
    .list(context.nowMs())
    .map(({ createdMs, ...rest }) => ({ ...rest, createdIso: formatInstant(createdMs) }));
}

function requireToken(context: Context, tokenId: number): z.output<typeof token> {
  const found = tokensOf(context).find((each) => each.id === tokenId);
  if (found) return found;
  throw new InputError('not_found', msg('No token has the id {id}. list_tokens gives the ids.', { id: tokenId }), 'id');
}

const requestCount = z.int().min(1).max(1e9);

export const createToken = defineAction({
  name: 'create_token',
  description: 'Makes a token, and shows it this once. Tokens count only after save_access has turned them on.',
  writes: 'adds',
  admin: true,
  input: z.object({
    name: shortText.trim().min(1).describe('What it is for.'),
    role: z
      .enum(ROLES)
      .default('write')
      .describe(
        'clocks sees no events or reminders; read sees all, and changes nothing; only admin manages tokens and origins.',
      ),
    perMinute: requestCount.default(600).describe('Requests in a minute.'),
    perDay: requestCount.default(100_000).describe('Requests in a day of UTC.'),
  }),
  output: token.extend({ token: z.string().describe('Send it as Authorization: Bearer.') }),
  example: { name: 'Status bar', role: 'clocks' },
  run: (input, context) =>
    context.store.write(() => {
      if (tokensOf(context).length >= LIMITS.tokens)
        throw new InputError(
          'too_many',
          msg('{limit} tokens exist, which is the limit. Revoke one first.', { limit: LIMITS.tokens }),
        );
      const { id: tokenId, secret } = context.store.tokens.add({ ...input, createdMs: context.nowMs() });
      return { ...requireToken(context, tokenId), token: secret };
    }),
});

export const listTokens = defineAction({
  name: 'list_tokens',
  description: 'The tokens, without their secrets.',
  admin: true,
  input: z.object({}),
  output: z.object({ tokens: z.array(token.meta({ title: 'Token' })) }),
  example: {},
  run: (_input, context) => ({ tokens: tokensOf(context) }),
});

export const revokeToken = defineAction({
  name: 'revoke_token',
  description: 'Ends a token at once, and for good.',
  writes: true,
  admin: true,
  input: z.object({ id: id.describe("The token's id.") }),
  output: token.meta({ title: 'Token' }),
  example: { id: 1 },
  run: (input, context) =>
    context.store.write(() => {
      const revoked = requireToken(context, input.id);
      context.store.tokens.delete(revoked.id);
      return revoked;
    }),
});

function parseOrigin(text: string): string {
  if (/^https?:\/\/[^\s*@/]+(\/\S*)?$/i.test(text.trim())) {
    try {
      return new URL(text).origin;
    } catch {
      // The same advice fits a bad port or host.
    }
  }
  throw new InputError(
    'invalid_value',
    msg('{text} is no origin. Write it like http://localhost:5173.', { text: quoted(text) }),
  );
}

const access = z
  .object({
    tokensOn: z.boolean().describe('Whether every API request over HTTP needs a token.'),
    tokensForced: z.boolean().describe('ORRERY_TOKEN or --host keeps them on, whatever is saved.'),
    allowedOrigins: z.array(z.string()),
  })
  .meta({ title: 'Access' });

function readAccess({ store, tokensForced }: Context): z.output<typeof access> {
  const { tokensOn, allowedOrigins } = store.settings.read();
  return { tokensOn: tokensOn || tokensForced, tokensForced, allowedOrigins };
}

export const getAccess = defineAction({
  name: 'get_access',
  description: 'Whether tokens are on, and whose pages may call the API.',
  admin: true,
  input: z.object({}),
  output: access,
  example: {},
  run: (_input, context) => readAccess(context),
});

export const saveAccess = defineAction({
  name: 'save_access',
  description: 'Turns tokens on or off, and sets whose pages may call the API.',
  writes: true,
  admin: true,
  input: z.object({
    tokensOn: access.shape.tokensOn.optional(),
    allowedOrigins: z
      .array(parsedText(parseOrigin))
      .max(LIMITS.origins)
      .optional()
      .describe('All of them, such as http://localhost:5173.'),
  }),
  output: access,
  example: { allowedOrigins: ['http://localhost:5173'] },
  run({ tokensOn, allowedOrigins }, context) {
    const { store } = context;
    store.write(() =>
      store.settings.change({ tokensOn, allowedOrigins: allowedOrigins && [...new Set(allowedOrigins)] }),
    );
    return readAccess(context);
  },
});
