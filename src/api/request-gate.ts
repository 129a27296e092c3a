import type { GraphQLSchema } from 'graphql';
import { authenticate } from '../accounts/authenticate';
import type { Services } from '../platform/services';
import { Context } from './context';
import { QueryGate } from './limits/query-gate';
import { Rates } from './limits/rates';
import { apiSchema } from './schema';
import type { RequestInfo } from './request-info';

/** What HTTP and WebSocket share, so that neither is a way round the other's checks. */
export class RequestGate {
  readonly schema: GraphQLSchema = apiSchema();
  readonly queries: QueryGate;
  private readonly rates: Rates;

  constructor(readonly services: Services) {
    this.queries = new QueryGate(this.schema, services.config.limits);
    this.rates = new Rates(services.pool, services.config.limits);
  }

  /** Learns who the caller is, and counts the request against them. */
  async admit(requestInfo: RequestInfo, authorization: string | undefined): Promise<void> {
    requestInfo.caller = await authenticate(this.services.pool, authorization);
    await this.rates.countRequest(requestInfo);
  }

  contextFor(requestInfo: RequestInfo): Context {
    return new Context(this.services, this.rates, requestInfo);
  }
}
