FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dquick -DskipTests package -pl server -am

FROM eclipse-temurin:25-jre
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-create-home bursar \
    && install -d -o bursar -m 700 /data
COPY --from=build /source/server/target/bursar.jar /opt/bursar/
COPY bin/bursar /opt/bursar/
ENV PATH=/opt/bursar:$PATH BURSAR_JAVA_OPTS="-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError"
# A first start, which leaves the launcher's cache in the image.
RUN bursar demo --rehearsal --server.port=0
USER 10001
WORKDIR /data
VOLUME /data
ENV SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080 BURSAR_DATA=/data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD curl -fsS "http://127.0.0.1:$SERVER_PORT/actuator/health" || exit 1
# Temurin's own entry point, which acts on USE_SYSTEM_CA_CERTS and then becomes the command that follows it.
ENTRYPOINT ["/__cacert_entrypoint.sh", "bursar"]
