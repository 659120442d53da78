# EPC_DATABASE_PASSWORD=... docker compose up. See docs/deployment.md.
name: pecan

services:
  mme:
    image: pecan:0.1.0
    command: [node, mme]
    restart: unless-stopped
    networks: {core: {ipv4_address: 10.77.0.2}}
    volumes: ["./pecan.yaml:/etc/pecan/pecan.yaml:ro", "mme:/var/lib/pecan"]
    healthcheck: {test: [CMD, pecan-probe, ready, 127.0.0.2], interval: 5s, start_period: 1m}
    cap_drop: [ALL]
    stop_grace_period: 60s
  mme2:
    image: pecan:0.1.0
    command: [node, mme2]
    restart: unless-stopped
    networks: {core: {ipv4_address: 10.77.0.21}}
    volumes: ["./pecan.yaml:/etc/pecan/pecan.yaml:ro", "mme2:/var/lib/pecan"]
    healthcheck: {test: [CMD, pecan-probe, ready, 127.0.0.21], interval: 5s, start_period: 1m}
    cap_drop: [ALL]
    stop_grace_period: 60s
  sgw:
    image: pecan:0.1.0
    command: [node, sgw]
    restart: unless-stopped
    networks: {core: {ipv4_address: 10.77.0.3}}
    volumes: ["./pecan.yaml:/etc/pecan/pecan.yaml:ro", "sgw:/var/lib/pecan"]
    healthcheck: {test: [CMD, pecan-probe, ready, 127.0.0.3], interval: 5s, start_period: 1m}
    cap_drop: [ALL]
  sgw2:
    image: pecan:0.1.0
    command: [node, sgw2]
    restart: unless-stopped
    networks: {core: {ipv4_address: 10.77.0.31}}
    volumes: ["./pecan.yaml:/etc/pecan/pecan.yaml:ro", "sgw2:/var/lib/pecan"]
    healthcheck: {test: [CMD, pecan-probe, ready, 127.0.0.31], interval: 5s, start_period: 1m}
    cap_drop: [ALL]
  pgw:
    image: pecan:0.1.0
    command: [node, pgw]
    restart: unless-stopped
    networks: {core: {ipv4_address: 10.77.0.4}}
    volumes: ["./pecan.yaml:/etc/pecan/pecan.yaml:ro", "pgw:/var/lib/pecan"]
    healthcheck: {test: [CMD, pecan-probe, ready, 127.0.0.4], interval: 5s, start_period: 1m}
    user: root
    cap_add: [NET_ADMIN]
    devices: [/dev/net/tun]
    sysctls: {net.ipv4.ip_forward: 1}
  pgw2:
    image: pecan:0.1.0
    command: [node, pgw2]
    restart: unless-stopped
    networks: {core: {ipv4_address: 10.77.0.41}}
    volumes: ["./pecan.yaml:/etc/pecan/pecan.yaml:ro", "pgw2:/var/lib/pecan"]
    healthcheck: {test: [CMD, pecan-probe, ready, 127.0.0.41], interval: 5s, start_period: 1m}
    user: root
    cap_add: [NET_ADMIN]
    devices: [/dev/net/tun]
    sysctls: {net.ipv4.ip_forward: 1}
  hss:
    image: pecan:0.1.0
    command: [node, hss]
    restart: unless-stopped
    networks: {core: {ipv4_address: 10.77.0.8}}
    volumes: ["./pecan.yaml:/etc/pecan/pecan.yaml:ro", "hss:/var/lib/pecan"]
    healthcheck: {test: [CMD, pecan-probe, ready, 127.0.0.8], interval: 5s, start_period: 1m}
    cap_drop: [ALL]
    secrets: [database-password]
    depends_on: {database: {condition: service_healthy}}
  pcrf:
    image: pecan:0.1.0
    command: [node, pcrf]
    restart: unless-stopped
    networks: {core: {ipv4_address: 10.77.0.9}}
    volumes: ["./pecan.yaml:/etc/pecan/pecan.yaml:ro", "pcrf:/var/lib/pecan"]
    healthcheck: {test: [CMD, pecan-probe, ready, 127.0.0.9], interval: 5s, start_period: 1m}
    cap_drop: [ALL]
    secrets: [database-password]
    depends_on: {database: {condition: service_healthy}}
  ocs-ofcs:
    image: pecan:0.1.0
    command: [node, ocs-ofcs]
    restart: unless-stopped
    networks: {core: {ipv4_address: 10.77.0.10}}
    volumes: ["./pecan.yaml:/etc/pecan/pecan.yaml:ro", "ocs-ofcs:/var/lib/pecan"]
    healthcheck: {test: [CMD, pecan-probe, ready, 127.0.0.10], interval: 5s, start_period: 1m}
    cap_drop: [ALL]
    secrets: [database-password]
    depends_on: {database: {condition: service_healthy}}
  database:
    image: postgres:15
    restart: unless-stopped
    networks: {core: {ipv4_address: 10.77.0.20}}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck: {test: [CMD, pg_isready, -h, 127.0.0.1, -U, pecan], interval: 2s, start_period: 1m}
    environment: {POSTGRES_USER: pecan, POSTGRES_PASSWORD_FILE: /run/secrets/database-password}
    secrets: [database-password]

networks:
  core:
    ipam: {config: [{subnet: 10.77.0.0/24}]}

secrets:
  database-password: {environment: EPC_DATABASE_PASSWORD}

volumes:
  mme:
  mme2:
  sgw:
  sgw2:
  pgw:
  pgw2:
  hss:
  pcrf:
  ocs-ofcs:
  database:
