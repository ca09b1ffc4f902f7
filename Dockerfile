# One image for each service: `docker compose build` makes all four, and builds the first stage once.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip=true \
        -pl model-registry,solver-service,simulation-service,report-service -am package

FROM eclipse-temurin:17-jre
# For Compose's health checks.
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/*
ARG SERVICE
COPY --from=build /source/${SERVICE}/target/quarkus-app/lib /app/lib
COPY --from=build /source/${SERVICE}/target/quarkus-app/app /app/app
COPY --from=build /source/${SERVICE}/target/quarkus-app/quarkus /app/quarkus
COPY --from=build /source/${SERVICE}/target/quarkus-app/quarkus-run.jar /app/
USER 10001:10001
ENV QUARKUS_HTTP_HOST=0.0.0.0
EXPOSE 8080
# The heap fills before the container does, so a task that is too large fails alone and the process lives.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:-DontCompileHugeMethods", "-Dfile.encoding=UTF-8", "-jar", "/app/quarkus-run.jar"]
