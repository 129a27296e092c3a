import { json, type RequestHandler } from 'express';
import { InputError } from '../../model/input-error';
import { isRecord } from '../../model/reading/input-reader';
import type { Limits } from '../../platform/limit-settings';
import { Refusal } from '../../platform/refusal';
import { checkJson } from '../limits/check-json';
import { exceeded } from '../limits/exceeded';

const malformed = (): InputError =>
  InputError.at(
    '',
    'Send a POST with "Content-Type: application/json" and one JSON object in UTF-8, such as {"query": "{ me { name } }"}.',
  );

/** Reads a GraphQL request into `request.body`, within the limits on its size. */
export function readBody(limits: Limits): RequestHandler {
  const parse = json({
    limit: limits.bodyBytes,
    verify(_request, _response, bytes, encoding) {
      if (encoding !== 'utf-8') throw malformed();
      checkJson(bytes, limits);
    },
  });
  return (request, response, next) => {
    if (request.method !== 'POST') return next(malformed());
    void parse(request, response, (error?: unknown) => {
      if (error instanceof Refusal) next(error);
      else if (isRecord(error) && error.type === 'entity.too.large') next(exceeded(limits, 'bodyBytes'));
      else if (error || !isRecord(request.body) || typeof request.body.query !== 'string') next(malformed());
      else next();
    });
  };
}
