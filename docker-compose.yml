# The whole suite on one machine, with its ports on loopback. docs/operations/deployment.md says how to write .env.
x-service: &service
  restart: unless-stopped
  read_only: true
  # Large answers wait here, outside the memory limit.
  volumes: [/tmp]
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 2g
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/q/health/ready"]
    interval: 10s
    start_period: 2m

x-access: &access
  SADDLEPATH_ACCESS_KEYS: ${SADDLEPATH_ACCESS_KEYS:?see docs/operations/deployment.md}

x-database: &database
  SADDLEPATH_DB_URL: jdbc:postgresql://postgres:5432/saddlepath
  SADDLEPATH_DB_USER: saddlepath
  SADDLEPATH_DB_PASSWORD: ${SADDLEPATH_DB_PASSWORD:?see docs/operations/deployment.md}

x-messaging: &messaging
  SADDLEPATH_KAFKA: kafka:9092
  SADDLEPATH_REGISTRY_URL: http://model-registry:8080
  SADDLEPATH_REGISTRY_TOKEN: ${SADDLEPATH_REGISTRY_TOKEN:?see docs/operations/deployment.md}

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: "broker,controller"
      KAFKA_CONTROLLER_QUORUM_VOTERS: "1@localhost:9093"
      KAFKA_CONTROLLER_LISTENER_NAMES: "CONTROLLER"
      KAFKA_LOG_DIRS: "/var/lib/kafka/data/log"
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_HEAP_OPTS: "-Xmx512m"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LISTENERS: INSIDE://:9092,CONTROLLER://localhost:9093,HOST://:8742
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:9092,HOST://127.0.0.1:8742
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT,HOST:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
    ports: ["127.0.0.1:8742:8742"]
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/9092"]
      interval: 5s
      start_period: 2m

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: saddlepath
      POSTGRES_PASSWORD: ${SADDLEPATH_DB_PASSWORD:?see docs/operations/deployment.md}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=saddlepath]
      interval: 5s
      start_period: 1m

  model-registry:
    <<: *service
    image: saddlepath/model-registry:0.2.0
    build: {context: ., args: {SERVICE: model-registry}}
    environment:
      <<: [*access, *database]
    ports: ["127.0.0.1:8741:8080"]
    depends_on:
      postgres: {condition: service_healthy}

  report-service:
    <<: *service
    image: saddlepath/report-service:0.2.0
    build: {context: ., args: {SERVICE: report-service}}
    environment:
      <<: [*access, *database, *messaging]
    ports: ["127.0.0.1:8740:8080"]
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  solver-service:
    <<: *service
    image: saddlepath/solver-service:0.2.0
    build: {context: ., args: {SERVICE: solver-service}}
    environment:
      <<: [*access, *messaging]
    depends_on:
      kafka: {condition: service_healthy}

  simulation-service:
    <<: *service
    image: saddlepath/simulation-service:0.2.0
    build: {context: ., args: {SERVICE: simulation-service}}
    environment:
      <<: [*access, *messaging]
    depends_on:
      kafka: {condition: service_healthy}

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./platform/monitoring/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./platform/monitoring/alerts.yml:/etc/prometheus/alerts.yml:ro
      - prometheus:/prometheus
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:9090/-/ready"]
      interval: 10s

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?see docs/operations/deployment.md}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ./platform/monitoring/grafana/datasource.yml:/etc/grafana/provisioning/datasources/saddlepath.yml:ro
      - ./platform/monitoring/grafana/dashboards.yml:/etc/grafana/provisioning/dashboards/saddlepath.yml:ro
      - ./platform/monitoring/grafana/saddlepath.json:/etc/grafana/dashboards/saddlepath.json:ro
      - grafana:/var/lib/grafana
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:3000/api/health"]
      interval: 10s
      start_period: 1m

volumes:
  kafka:
  postgres:
  prometheus:
  grafana:
