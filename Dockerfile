FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
# The optional packages are the embedded PostgreSQL and Prisma's tools: the image needs DATABASE_URL instead.
RUN npm run build && npm prune --omit=dev --omit=optional --ignore-scripts

FROM node:22-bookworm-slim
ENV NODE_ENV=production MARQUEE_HOST=0.0.0.0 MARQUEE_METRICS_PORT=9464
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/package.json ./
COPY --from=build /app/prisma prisma
COPY --from=build /app/src/pages/assets src/pages/assets
COPY --from=build /app/dist dist
RUN ln -s /app/dist/cli/marquee.js /usr/local/bin/marquee
USER node
EXPOSE 4000
# The metrics port answers for an API and a worker alike.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.MARQUEE_METRICS_PORT}/healthz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["marquee"]
CMD ["serve"]
