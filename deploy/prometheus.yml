global:
  scrape_interval: 15s

scrape_configs:
  - job_name: bursar
    metrics_path: /actuator/prometheus
    static_configs:
      - targets: ["node-1:8081", "node-2:8081"]
