-- JSON is kept as text, because jsonb would reorder its keys and respell its numbers.

create table study (
    id          text primary key,
    name        text not null,
    state       text not null check (state in ('running', 'completed', 'rejected', 'failed', 'cancelled')),
    submitted   text not null, -- Study, before pinning
    plan        text,          -- StudyPlan, unless it could not be planned
    provenance  text,
    problem     text,
    result      text,          -- StudyResult
    tasks_done  integer not null default 0,
    tasks_total integer not null default 0,
    accepted_at timestamptz not null default clock_timestamp(),
    finished_at timestamptz,
    check ((state = 'running') = (result is null))
);
create index study_by_age on study (accepted_at desc, id);

-- The tasks of running studies. Whoever changes them holds the lock on the study's row.
create table task (
    study_id          text not null references study on delete cascade,
    id                text not null,
    position          integer not null,
    state             text not null default 'waiting' check (state in ('waiting', 'sent', 'done')),
    request           text not null,
    solve_result      text,
    awaits_simulation boolean,
    simulation_result text,
    primary key (study_id, id)
);
create index task_by_state on task (study_id, state, position);

-- Messages that are committed here and not yet acknowledged by Kafka.
create table outbox (
    id         bigint generated always as identity primary key,
    study_id   text not null,
    topic      text not null,
    key        text not null,
    body       text not null,
    not_before timestamptz not null default '-infinity'
);
create index outbox_by_study on outbox (study_id, id);

-- The Kafka records that brought requests without an id, which tell a redelivery from a new submission.
create table delivery (
    origin      text primary key,
    received_at timestamptz not null default clock_timestamp()
);
