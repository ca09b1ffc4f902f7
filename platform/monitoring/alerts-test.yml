# For `promtool test rules`. Each series goes wrong at minute 20: its alert is quiet before, and fires after.
rule_files: [alerts.yml]
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="saddlepath",service="model-registry"}', values: 1x60}
      - {series: 'up{job="saddlepath",service="report-service"}', values: 1x60}
      - {series: 'up{job="saddlepath",service="solver-service"}', values: 1x20 0x40}
      - {series: 'up{job="saddlepath",service="simulation-service"}', values: 1x60}
    alert_rule_test:
      - {alertname: SaddlepathServiceDown, eval_time: 19m}
      - alertname: SaddlepathServiceDown
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: critical, job: saddlepath, service: solver-service}
            exp_annotations: {summary: "No replica of solver-service answers"}
  - interval: 1m
    input_series:
      - {series: 'saddlepath_outbox_backlog', values: 0x20 3x40}
    alert_rule_test:
      - {alertname: SaddlepathOutboxStuck, eval_time: 19m}
      - alertname: SaddlepathOutboxStuck
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Messages have waited for Kafka for ten minutes"}
  - interval: 1m
    input_series:
      - {series: 'saddlepath_retries_total{service="solver-service"}', values: 0x20 1+12x40}
    alert_rule_test:
      - {alertname: SaddlepathDependencyOutage, eval_time: 19m}
      - alertname: SaddlepathDependencyOutage
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: critical, service: solver-service}
            exp_annotations: {summary: "solver-service cannot reach Kafka, the database or the registry"}
  - interval: 1m
    input_series:
      - {series: 'saddlepath_studies_idle_seconds', values: 600+60x60}
    alert_rule_test:
      - {alertname: SaddlepathStudyStalled, eval_time: 19m}
      - alertname: SaddlepathStudyStalled
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "A job has finished no task for half an hour"}
  - interval: 1m
    input_series:
      - {series: 'saddlepath_studies_ended_total{state="failed"}', values: 0x20 1x40}
      - {series: 'saddlepath_studies_ended_total{state="rejected"}', values: 0+1x60}
    alert_rule_test:
      - {alertname: SaddlepathStudiesFailing, eval_time: 19m}
      - alertname: SaddlepathStudiesFailing
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "A job failed for a reason other than its input"}
  - interval: 1m
    input_series:
      - {series: 'saddlepath_dead_letters_total{topic="saddlepath.solve.requests"}', values: 0x20 1x40}
    alert_rule_test:
      - {alertname: SaddlepathDeadLetters, eval_time: 19m}
      - alertname: SaddlepathDeadLetters
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: warning, topic: saddlepath.solve.requests}
            exp_annotations: {summary: "A message on saddlepath.solve.requests was set aside"}
  - interval: 1m
    input_series:
      - {series: 'saddlepath_tasks_resent_total', values: 0x20 2x40}
    alert_rule_test:
      - {alertname: SaddlepathTasksLost, eval_time: 19m}
      - alertname: SaddlepathTasksLost
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Tasks were lost and had to be sent again"}
  - interval: 1m
    input_series:
      - {series: 'saddlepath_queue_wait_seconds_sum{topic="saddlepath.solve.requests"}', values: 0+1x20 300+300x40}
      - {series: 'saddlepath_queue_wait_seconds_count{topic="saddlepath.solve.requests"}', values: 0+1x61}
    alert_rule_test:
      - {alertname: SaddlepathQueueSlow, eval_time: 19m}
      - alertname: SaddlepathQueueSlow
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: warning, topic: saddlepath.solve.requests}
            exp_annotations: {summary: "Messages wait over two minutes on saddlepath.solve.requests"}
  - interval: 1m
    input_series:
      - {series: 'saddlepath_database_ready', values: 1x20 0x40}
    alert_rule_test:
      - {alertname: SaddlepathDatabaseAway, eval_time: 19m}
      - alertname: SaddlepathDatabaseAway
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "No replica of report-service can read the database"}
  - interval: 1m
    input_series:
      - {series: 'saddlepath_kafka_ready', values: 1x20 0x40}
    alert_rule_test:
      - {alertname: SaddlepathKafkaAway, eval_time: 19m}
      - alertname: SaddlepathKafkaAway
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Kafka is out of reach, or lacks topics"}
  - interval: 1m
    input_series:
      - {series: 'saddlepath_http_unavailable_total{service="report-service"}', values: 0x20 1+1x40}
    alert_rule_test:
      - {alertname: SaddlepathRequestsFailing, eval_time: 19m}
      - alertname: SaddlepathRequestsFailing
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: critical, service: report-service}
            exp_annotations: {summary: "report-service answers requests with 503"}
