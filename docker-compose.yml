# Two nodes on PostgreSQL, with Prometheus and, as a profile, Kafka. See docs/deployment.md.
name: bursar

x-node: &node
  build: .
  environment:
    SERVER_ADDRESS: 0.0.0.0
    SERVER_PORT: "8080"
    MANAGEMENT_SERVER_PORT: "8081"
    SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/bursar
    SPRING_DATASOURCE_USERNAME: postgres
    SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?}
    BURSAR_ADMIN_KEY: ${BURSAR_ADMIN_KEY:?}
    BURSAR_SWEEP_INTERVAL: 60s
    # Nothing is published while the topic is empty.
    BURSAR_KAFKA_TOPIC: ${BURSAR_KAFKA_TOPIC:-}
    SPRING_KAFKA_BOOTSTRAPSERVERS: kafka:9092
  depends_on:
    postgres:
      condition: service_healthy
  mem_limit: 1g
  stop_grace_period: 60s
  restart: unless-stopped

services:
  postgres:
    image: postgres:17
    environment:
      POSTGRES_DB: bursar
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new database listens only on its socket.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, postgres, -d, bursar]
      interval: 2s
      retries: 30
    restart: unless-stopped

  node-1:
    <<: *node
    ports:
      - 127.0.0.1:8080:8080

  node-2:
    <<: *node
    ports:
      - 127.0.0.1:8082:8080

  prometheus:
    image: prom/prometheus:v3.5.0
    volumes:
      - ./deploy/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - prometheus:/prometheus
    ports:
      - 127.0.0.1:9090:9090
    restart: unless-stopped

  kafka:
    image: apache/kafka:4.1.0
    profiles: [kafka]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093,HOST://:9094
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092,HOST://127.0.0.1:9094
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,HOST:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_NUM_PARTITIONS: "6"
      # 65 MiB, which holds the largest event.
      KAFKA_MESSAGE_MAX_BYTES: "68157440"
    volumes:
      - kafka:/var/lib/kafka/data
    ports:
      - 127.0.0.1:9094:9094
    restart: unless-stopped

volumes:
  postgres:
  prometheus:
  kafka:
