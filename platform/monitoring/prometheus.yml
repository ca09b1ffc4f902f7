# For Compose. Services are found by DNS, so that every replica is scraped.
global:
  scrape_interval: 15s
  evaluation_interval: 15s
rule_files: [alerts.yml]
scrape_configs:
  - job_name: saddlepath
    metrics_path: /q/metrics
    dns_sd_configs:
      - names: [model-registry, report-service, solver-service, simulation-service]
        type: A
        port: 8080
    relabel_configs:
      - {source_labels: [__meta_dns_name], target_label: service}
