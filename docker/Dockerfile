# From the repository's root: docker build -f docker/Dockerfile -t swarmpca .
FROM node:22-bookworm-slim AS page
WORKDIR /src/webui
COPY webui/package.json webui/package-lock.json webui/.npmrc ./
RUN npm ci --no-audit --no-fund
COPY docs/protocol.schema.json ../docs/
COPY server/src/main/resources/org/swarmpca/server/render/figure/palette.json ../server/src/main/resources/org/swarmpca/server/render/figure/
COPY webui/ ./
RUN npm run build

FROM maven:3.9-eclipse-temurin-17 AS jar
WORKDIR /src
COPY . .
COPY --from=page /src/webui/target/classes webui/target/classes
RUN mvn --batch-mode --quiet -Dmaven.test.skip -Dwebui.skip package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 --no-create-home swarmpca && install -d -o swarmpca -m 700 /data
COPY --from=jar /src/server/target/swarmpca.jar /opt/swarmpca.jar
USER 10001
VOLUME /data
EXPOSE 8080
# Bash's own sockets, so that the image needs no HTTP client.
HEALTHCHECK --interval=30s --timeout=5s --start-period=30s CMD ["bash", "-c", \
  "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /api/health HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-jar", "/opt/swarmpca.jar", \
  "serve", "--share", "--no-open", "--data-dir", "/data"]
