-- Studies, estimations and runs are rows of one table. A job's key is a study's id, or else its kind, a space and its id.
alter table study rename to job;
alter table job rename column id to key;
alter table task rename column study_id to job;
alter table outbox rename column study_id to job;

alter table job
    add column kind text not null default 'study',
    add column id text,
    add column attempt uuid not null default gen_random_uuid(), -- changes if the job runs again
    add column pinned text,   -- the request with its id and versions
    add column progress text, -- the kind's own
    add column author text,
    -- Uncompressed bytes, so that a piece can be read without those before it.
    alter column result type bytea using convert_to(result, 'UTF8'),
    alter column result set storage external;

-- These two now hold whole requests. The type json keeps the text of what it extracts, but refuses an escaped NUL.
update job set
    id = key,
    submitted = '{"schemaVersion":1,"study":' || submitted || '}',
    pinned = '{"schemaVersion":1,"studyId":"' || key || '","study":'
        || (replace(plan, '\u0000', '\ufffd')::json -> 'study')::text || '}';

insert into job (key, kind, id, name, state, submitted, pinned, plan, progress, author, problem, result, tasks_done,
                 accepted_at, finished_at, provenance)
select 'estimation ' || id, 'estimation', id, request ->> 'model', state, request::text, request::text, plan,
       '{"drawsDone":' || draws_done || coalesce(',"mode":' || mode, '') || '}', request ->> 'author',
       (ending -> 'problem')::text, convert_to(result, 'UTF8'), steps,
       accepted_at, case when state <> 'running' then now() end, (ending -> 'report' -> 'provenance')::text
from estimation,
     lateral (select replace(plan, '\u0000', '\ufffd')::json -> 'request' as request,
                     replace(result, '\u0000', '\ufffd')::json as ending) parsed;

insert into task (job, id, position, state, request, resends)
select 'estimation ' || estimation_id, id, row_number() over (partition by estimation_id order by id), 'sent', request, resends
from estimation_step where request is not null;

alter table estimation_segment drop constraint estimation_segment_estimation_id_fkey;
alter table estimation_segment rename column estimation_id to job;
update estimation_segment set job = 'estimation ' || job;
alter table estimation_segment add foreign key (job) references job on delete cascade;

drop table estimation_step, estimation;
alter table job alter column id set not null, alter column kind drop default;
create index job_by_kind on job (kind, accepted_at desc, key);
