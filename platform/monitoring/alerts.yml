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
      - alert: SaddlepathStudyStalled
        expr: max(saddlepath_studies_idle_seconds) > 1800
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "A study has finished no task for half an hour"}
      - alert: SaddlepathStudiesFailing
        expr: sum(increase(saddlepath_studies_ended_total{state="failed"}[30m])) > 0
        labels: {severity: warning}
        annotations: {summary: "A study failed for a reason other than its input"}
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
