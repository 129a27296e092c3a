import { raw, type Request, type RequestHandler, type Response } from 'express';
import { InputError } from '../../model/input-error';
import { isRecord } from '../../model/reading/input-reader';
import type { Limits } from '../../platform/limit-settings';
import { checkJson } from '../limits/check-json';
import { exceeded, needsToken } from '../limits/exceeded';
import type { GraphQLRequest } from '../limits/query-gate';

const malformed = (): InputError =>
  InputError.at(
    '',
    'Send a POST with "Content-Type: application/json" and one JSON object in UTF-8, such as {"query": "{ me { name } }"}, or a GET with the parameter "query".',
  );

/** Reads and unpacks a POST's body, within the limit for its caller. Undefined for a GET. */
export function bodyReader(
  limits: Limits,
): (request: Request, response: Response) => Promise<Buffer | undefined> {
  const upTo = (limit: number): RequestHandler => raw({ type: 'application/json', limit });
  const [known, anonymous] = [limits.bodyBytes, Math.min(limits.anonymousBodyBytes, limits.bodyBytes)].map(
    upTo,
  );

  return async (request, response) => {
    if (request.method !== 'POST') return undefined;
    const charset = /;\s*charset="?([^";\s]*)/i.exec(request.headers['content-type'] ?? '')?.[1] ?? 'utf-8';
    if (charset.toLowerCase() !== 'utf-8') throw malformed();
    const { caller } = response.locals.requestInfo;
    const error: unknown = await new Promise(
      (done) => void (caller ? known : anonymous)(request, response, done),
    );
    if (isRecord(error) && error.type === 'entity.too.large') {
      throw caller ? exceeded(limits, 'bodyBytes') : needsToken(limits);
    }
    if (error || !Buffer.isBuffer(request.body)) throw malformed();
    return request.body;
  };
}

function parseJson(bytes: Buffer, limits: Limits): unknown {
  checkJson(bytes, limits);
  try {
    return JSON.parse(bytes.toString().replace(/^\uFEFF/, ''));
  } catch {
    throw malformed();
  }
}

function parseAddress(url: string, limits: Limits): unknown {
  const parameters = new URL(url, 'http://localhost').searchParams;
  const variables = parameters.get('variables');
  return {
    query: parameters.get('query'),
    operationName: parameters.get('operationName'),
    variables: variables && parseJson(Buffer.from(variables), limits),
  };
}

/** The GraphQL request in a POST's body or a GET's address. */
export function parseRequest({ url }: Request, body: Buffer | undefined, limits: Limits): GraphQLRequest {
  const parsed = body ? parseJson(body, limits) : parseAddress(url, limits);
  if (!isRecord(parsed) || typeof parsed.query !== 'string') throw malformed();
  return parsed as unknown as GraphQLRequest;
}
