# All of Mizan on one Docker host, with real MongoDB, Kafka and Keycloak. See docs/deployment.md.
name: mizan

x-settings: &settings
  MIZAN_CURRENCY: ${MIZAN_CURRENCY:-ILS}
  MIZAN_TIME_ZONE: ${MIZAN_TIME_ZONE:-Asia/Jerusalem}
  # Browsers and containers must reach the issuer by the same name.
  MIZAN_OIDC_URL: http://keycloak.localhost:8180/realms/mizan

x-service-settings: &service-settings
  <<: *settings
  MIZAN_OIDC_AUDIENCE: mizan
  MIZAN_MONGODB_URL: mongodb://mongo-1,mongo-2,mongo-3/?replicaSet=mizan
  MIZAN_KAFKA_SERVERS: kafka:9092
  MIZAN_OTLP_ENDPOINT:
  MIZAN_CORS_ORIGINS:

x-application: &application
  restart: unless-stopped
  mem_limit: 768m
  stop_grace_period: 30s
  read_only: true
  cap_drop: [ALL]
  volumes: [/tmp]
  networks: [front, back]
  depends_on: [mongo-1, kafka, keycloak]

x-mongo: &mongo
  image: mongo:8.0
  user: mongodb
  command: [--replSet, mizan, --bind_ip_all]
  restart: unless-stopped
  networks: [back]

services:
  gateway:
    image: nginxinc/nginx-unprivileged:1.28
    restart: unless-stopped
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./nginx:/etc/nginx/conf.d:ro"]
    networks: [front]

  pricing-service:
    <<: *application
    image: mizan/pricing-service
    build: {context: ../../pricing-service/target/quarkus-app, dockerfile: ../../../deploy/Dockerfile}
    environment:
      <<: *service-settings
      MIZAN_OIDC_CLIENT_ID: pricing-service
      MIZAN_OIDC_CLIENT_SECRET: ${MIZAN_PRICING_SECRET:?run ./make-secrets first}
      MIZAN_WEBHOOK_ALLOWED_HOSTS:
      STRIPE_SECRET_KEY:
      STRIPE_WEBHOOK_SECRET:
      STRIPE_SUCCESS_URL:
      STRIPE_CANCEL_URL:

  promotions-service:
    <<: *application
    image: mizan/promotions-service
    build: {context: ../../promotions-service/target/quarkus-app, dockerfile: ../../../deploy/Dockerfile}
    environment:
      <<: *service-settings
      MIZAN_OIDC_CLIENT_ID: promotions-service
      MIZAN_OIDC_CLIENT_SECRET: ${MIZAN_PROMOTIONS_SECRET:?run ./make-secrets first}

  coupon-service:
    <<: *application
    image: mizan/coupon-service
    build: {context: ../../coupon-service/target/quarkus-app, dockerfile: ../../../deploy/Dockerfile}
    environment:
      <<: *service-settings
      MIZAN_OIDC_CLIENT_ID: coupon-service
      MIZAN_OIDC_CLIENT_SECRET: ${MIZAN_COUPON_SECRET:?run ./make-secrets first}

  gift-inventory-service:
    <<: *application
    image: mizan/gift-inventory-service
    build: {context: ../../gift-inventory-service/target/quarkus-app, dockerfile: ../../../deploy/Dockerfile}
    environment:
      <<: *service-settings
      MIZAN_OIDC_CLIENT_ID: gift-inventory-service
      MIZAN_OIDC_CLIENT_SECRET: ${MIZAN_GIFT_INVENTORY_SECRET:?run ./make-secrets first}

  loyalty-service:
    <<: *application
    image: mizan/loyalty-service
    build: {context: ../../loyalty-service/target/quarkus-app, dockerfile: ../../../deploy/Dockerfile}
    environment:
      <<: *service-settings
      MIZAN_OIDC_CLIENT_ID: loyalty-service
      MIZAN_OIDC_CLIENT_SECRET: ${MIZAN_LOYALTY_SECRET:?run ./make-secrets first}

  console:
    <<: *application
    image: mizan/console
    build: {context: ../../console/target/quarkus-app, dockerfile: ../../../deploy/Dockerfile}
    networks: [front]
    environment:
      <<: *settings
      MIZAN_API_URL: http://gateway:8080
      MIZAN_TRUSTED_PROXIES: 172.28.0.0/24
      MIZAN_OIDC_CLIENT_ID: console
      MIZAN_OIDC_CLIENT_SECRET: ${MIZAN_CONSOLE_CLIENT_SECRET:?run ./make-secrets first}

  mongo-1:
    <<: *mongo
    volumes: ["mongo-1:/data/db"]
    depends_on: [mongo-2, mongo-3]
    # The first check that finds no replica set makes it.
    healthcheck:
      test:
        - CMD
        - mongosh
        - --quiet
        - --eval
        - >-
          try { rs.status() } catch (none) {
          rs.initiate({_id: 'mizan', members: [1, 2, 3].map(n => ({_id: n, host: 'mongo-' + n}))}) }
      interval: 10s
  mongo-2:
    <<: *mongo
    volumes: ["mongo-2:/data/db"]
  mongo-3:
    <<: *mongo
    volumes: ["mongo-3:/data/db"]

  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    networks: [back]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_NUM_PARTITIONS: 6
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_LOG_RETENTION_HOURS: 720

  keycloak:
    image: keycloak/keycloak:26.5.6
    command: [start-dev, --import-realm, --http-port=8180]
    restart: unless-stopped
    ports: ["127.0.0.1:8180:8180"]
    networks:
      front:
        aliases: [keycloak.localhost]
    volumes:
      - keycloak:/opt/keycloak/data
      - ./keycloak:/opt/keycloak/data/import:ro
    env_file: .env
    environment:
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      MIZAN_PUBLIC_URL: http://localhost:8080
      MIZAN_STOREFRONT_URL: ${MIZAN_STOREFRONT_URL:-http://localhost:3000}

networks:
  front:
    # nginx/mizan.conf and the console trust this range.
    ipam:
      config: [{subnet: 172.28.0.0/24}]
  # MongoDB and Kafka take no password here, so only the services can reach them.
  back:
    internal: true

volumes:
  mongo-1:
  mongo-2:
  mongo-3:
  kafka:
  keycloak:
