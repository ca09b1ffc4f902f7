apiVersion: 1
providers:
  - name: Saddlepath
    type: file
    options: {path: /etc/grafana/dashboards}
