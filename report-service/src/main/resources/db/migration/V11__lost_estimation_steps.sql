-- The SolveRequest, so that a step that is lost can be sent again.
alter table estimation_step add column request text;
alter table estimation_step add column resends integer not null default 0;
