# Scrapes a core with the default addresses. Each further node needs a line.
global:
  scrape_interval: 5s
scrape_configs:
  - job_name: pecan
    static_configs:
      - {targets: ["127.0.0.2:9636"], labels: {instance: mme}}
      - {targets: ["127.0.0.3:9636"], labels: {instance: sgw}}
      - {targets: ["127.0.0.4:9636"], labels: {instance: pgw}}
      - {targets: ["127.0.0.8:9636"], labels: {instance: hss}}
      - {targets: ["127.0.0.9:9636"], labels: {instance: pcrf}}
      - {targets: ["127.0.0.10:9636"], labels: {instance: ocs-ofcs}}
      # With dra.mode, and with ims.enabled:
      # - {targets: ["127.0.0.11:9636"], labels: {instance: dra}}
      # - {targets: ["127.0.0.12:9636"], labels: {instance: ims}}
