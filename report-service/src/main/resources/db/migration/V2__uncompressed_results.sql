-- Results are mostly digits, which PostgreSQL's default method compresses slowly and poorly.
alter table study alter column result set storage external;
alter table task alter column simulation_result set storage external;
alter table outbox alter column body set storage external;
