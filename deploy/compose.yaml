# Put CALLBOARD_HOST, POSTGRES_PASSWORD (letters and digits) and SMTP_URL in deploy/.env, then: docker compose up -d
name: callboard

x-service: &service
  restart: unless-stopped
  logging:
    driver: json-file
    options: { max-size: 10m, max-file: "5" }

services:
  app:
    <<: *service
    build: { context: .., dockerfile: deploy/Dockerfile }
    env_file: .env
    environment:
      CALLBOARD_URL: https://${CALLBOARD_HOST:?}
      CALLBOARD_TRUSTED_PROXIES: 172.30.0.0/24
      DATABASE_URL: postgres://callboard:${POSTGRES_PASSWORD:?}@postgres/callboard
    volumes: [data:/data]
    stop_grace_period: 30s
    ulimits: { nofile: 65536 }
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    <<: *service
    # No newer than the image's pg_dump, which makes the backups.
    image: postgres:15
    environment:
      POSTGRES_USER: callboard
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: [postgres:/var/lib/postgresql/data]
    healthcheck: { test: [CMD, pg_isready, -U, callboard], interval: 5s }

  caddy:
    <<: *service
    image: caddy:2
    environment:
      CALLBOARD_HOST: ${CALLBOARD_HOST:?}
      CALLBOARD_UPSTREAM: app:3000
    ports: ["80:80", "443:443"]
    volumes: [./Caddyfile:/etc/caddy/Caddyfile:ro, caddy:/data]

networks:
  default:
    ipam:
      config: [{ subnet: 172.30.0.0/24 }]

volumes: { caddy: {}, data: {}, postgres: {} }
