import type { GraphQLSchema } from 'graphql';
import type { Caller } from '../accounts/access';
import { authenticate } from '../accounts/authenticate';
import type { Services } from '../platform/services';
import { Context } from './context';
import { QueryGate } from './limits/query-gate';
import { Rates } from './limits/rates';
import { Shares } from './limits/shares';
import { apiSchema } from './schema';
import type { RequestInfo } from './request-info';

/** What HTTP and WebSocket share, so that neither is a way round the other's checks. */
export class RequestGate {
  readonly schema: GraphQLSchema = apiSchema();
  readonly queries: QueryGate;
  readonly shares: Shares;
  private readonly rates: Rates;

  constructor(readonly services: Services) {
    this.queries = new QueryGate(this.schema, services.config.limits);
    this.shares = new Shares(services.config.databaseConnections);
    this.rates = new Rates(services.pool, services.config.limits);
  }

  /** Learns who the caller is, and counts the request against them. */
  async admit(requestInfo: RequestInfo, authorization: string | undefined): Promise<void> {
    requestInfo.caller = await this.identify(authorization);
    await this.rates.countRequest(requestInfo);
  }

  identify(authorization: string | undefined): Promise<Caller | undefined> | undefined {
    if (authorization === undefined) return undefined;
    return this.shares.tokens.run(authorization, () => authenticate(this.services.pool, authorization));
  }

  contextFor(requestInfo: RequestInfo): Context {
    return new Context(this.services, this.rates, this.shares, requestInfo);
  }
}
