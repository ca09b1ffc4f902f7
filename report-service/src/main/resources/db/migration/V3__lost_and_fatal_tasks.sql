-- When the study was accepted, or last finished a task.
alter table study add column progressed_at timestamptz not null default clock_timestamp();
create index study_running on study (progressed_at) where state = 'running';
create index study_by_end on study (finished_at);

alter table task add column resends integer not null default 0;
-- The StudyResult that the task's failure forces, unless an earlier task fails too.
alter table task add column verdict text;
create index task_with_verdict on task (study_id, position) where verdict is not null;

create index delivery_by_age on delivery (received_at);
