# What to do about each is in docs/operations/monitoring.md.
groups:
  - name: saddlepath
    rules:
      - alert: SaddlepathServiceDown
        expr: >-
          max by (job, service) (up{job="saddlepath"}) == 0
          or absent(up{job="saddlepath", service="model-registry"})
          or absent(up{job="saddlepath", service="report-service"})
          or absent(up{job="saddlepath", service="solver-service"})
          or absent(up{job="saddlepath", service="simulation-service"})
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "No replica of {{ $labels.service }} answers"}
      - alert: SaddlepathOutboxStuck
        expr: min(min_over_time(saddlepath_outbox_backlog[5m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "Messages have waited for Kafka for ten minutes"}
      - alert: SaddlepathDependencyOutage
        expr: sum by (service) (rate(saddlepath_retries_total[2m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.service }} cannot reach Kafka, the database or the registry"}
      - alert: SaddlepathDatabaseAway
        expr: max(saddlepath_database_ready) == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "No replica of report-service can read the database"}
      - alert: SaddlepathKafkaAway
        expr: max(saddlepath_kafka_ready) == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "Kafka is out of reach, or lacks topics"}
      - alert: SaddlepathRequestsFailing
        expr: sum by (service) (increase(saddlepath_http_unavailable_total[10m])) > 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.service }} answers requests with 503"}
      - alert: SaddlepathStudyStalled
        expr: >-
          max(saddlepath_studies_idle_seconds) > 1800
          or max(saddlepath_estimations_idle_seconds) > 1800
          or max(saddlepath_runs_idle_seconds) > 1800
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "A job has finished no task for half an hour"}
      - alert: SaddlepathStudiesFailing
        expr: >-
          sum(increase(saddlepath_studies_ended_total{state="failed"}[30m])) > 0
          or sum(increase(saddlepath_estimations_ended_total{state="failed"}[30m])) > 0
          or sum(increase(saddlepath_runs_ended_total{state="failed"}[30m])) > 0
        labels: {severity: warning}
        annotations: {summary: "A job failed for a reason other than its input"}
      - alert: SaddlepathDeadLetters
        expr: sum by (topic) (increase(saddlepath_dead_letters_total[30m])) > 0
        labels: {severity: warning}
        annotations: {summary: "A message on {{ $labels.topic }} was set aside"}
      - alert: SaddlepathTasksLost
        expr: sum(increase(saddlepath_tasks_resent_total[30m])) > 0
        labels: {severity: warning}
        annotations: {summary: "Tasks were lost and had to be sent again"}
      - alert: SaddlepathQueueSlow
        expr: >-
          sum by (topic) (rate(saddlepath_queue_wait_seconds_sum[5m]))
          / sum by (topic) (rate(saddlepath_queue_wait_seconds_count[5m])) > 120
        for: 10m
        labels: {severity: warning}
        annotations: {summary: "Messages wait over two minutes on {{ $labels.topic }}"}
