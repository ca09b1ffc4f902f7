create table estimation (
    id          text primary key,
    state       text not null default 'running'
                check (state in ('running', 'completed', 'rejected', 'failed', 'cancelled')),
    plan        text not null, -- EstimationPlan
    mode        text,          -- Mode, once it is found
    result      text,          -- EstimationResult
    steps       integer not null default 0,
    draws_done  integer not null default 0,
    accepted_at timestamptz not null default clock_timestamp(),
    check ((state = 'running') = (result is null))
);

-- The steps whose results are awaited. Whoever changes these two tables holds the lock on the estimation's row.
create table estimation_step (
    estimation_id text not null references estimation on delete cascade,
    id            text not null,
    primary key (estimation_id, id)
);

-- The checkpoints and draws of running estimations.
create table estimation_segment (
    estimation_id text not null references estimation on delete cascade,
    chain         integer not null,
    iteration     integer not null,
    segment       text not null, -- Segment
    primary key (estimation_id, chain, iteration)
);
