FROM rust:1.95-bookworm AS build
RUN rustup target add wasm32-unknown-unknown
WORKDIR /source
COPY . .
RUN cargo install --locked --path . --root /out

FROM debian:bookworm-slim
RUN apt-get update \
  && apt-get install -y --no-install-recommends curl postgresql-client tesseract-ocr tesseract-ocr-eng \
  && rm -rf /var/lib/apt/lists/* \
  && useradd --system --create-home --home-dir /data callboard
COPY --from=build /out/bin/callboard /usr/local/bin/
USER callboard
ENV CALLBOARD_ADDR=0.0.0.0:3000 CALLBOARD_DATA_DIR=/data
VOLUME /data
HEALTHCHECK --interval=15s --start-period=60s CMD ["curl", "-fsS", "http://127.0.0.1:3000/api/health"]
ENTRYPOINT ["callboard"]
CMD ["serve"]
