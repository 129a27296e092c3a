# This needs Compose 2.24 or later, for `required` under `env_file`.
# docs/operations.md says how to start it. The two passwords come from .env, and have no defaults.
name: marquee

x-marquee: &marquee
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  # Any MARQUEE_ setting that is put there reaches every process.
  env_file: [{ path: .env, required: false }]
  environment:
    DATABASE_URL: postgresql://marquee:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/marquee
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379
    MARQUEE_METRICS_HOST: 0.0.0.0
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  api:
    <<: *marquee
    command: [serve, --port, '4000', --workers, '0']
    ports: ['${PUBLISH_AT:-127.0.0.1:4000}:4000']
    networks: [outside, inside]

  worker:
    <<: *marquee
    command: [worker, --workers, '1']
    networks: [inside]

  postgres:
    image: postgres:18
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: marquee
      POSTGRES_DB: marquee
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    command: [postgres, -c, max_connections=200]
    shm_size: 256mb
    volumes: ['postgres:/var/lib/postgresql']
    networks: [inside]
    healthcheck:
      # Over TCP, which the server does not offer until its first set-up is done.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=marquee]
      interval: 5s
      start_period: 30s

  redis:
    image: redis:7
    user: redis
    restart: unless-stopped
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    command:
      - sh
      - -c
      - exec redis-server --requirepass "$$REDISCLI_AUTH" --appendonly yes --maxmemory-policy noeviction
    volumes: ['redis:/data']
    networks: [inside]
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s

networks:
  outside:
  inside:
    internal: true

volumes:
  postgres:
  redis:
