import type { GraphQLSchema } from 'graphql';
import { authenticate } from '../accounts/authenticate';
import type { Services } from '../platform/services';
import { Context } from './context';
import { QueryGate } from './limits/query-gate';
import { Rates } from './limits/rates';
import { apiSchema } from './schema';
import type { Visit } from './visit';

/** What HTTP and WebSocket share, so that neither is a way round the other's checks. */
export class Entrance {
  readonly schema: GraphQLSchema = apiSchema();
  readonly queries: QueryGate;
  private readonly rates: Rates;

  constructor(readonly services: Services) {
    this.queries = new QueryGate(this.schema, services.config.limits);
    this.rates = new Rates(services.pool, services.config.limits);
  }

  /** Learns who the visitor is, and counts the request against them. */
  async admit(visit: Visit, authorization: string | undefined): Promise<void> {
    visit.caller = await authenticate(this.services.pool, authorization);
    await this.rates.countRequest(visit);
  }

  contextFor(visit: Visit): Context {
    return new Context(this.services, this.rates, visit);
  }
}
