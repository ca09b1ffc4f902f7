-- The two keys are all that concurrent writers need: no number is shared, and no content is stored twice.
CREATE TABLE version (
    kind       text        NOT NULL,
    name       text        COLLATE "C" NOT NULL,
    number     integer     NOT NULL CHECK (number > 0),
    hash       text        NOT NULL,
    author     text,
    note       text,
    -- Registered by the service itself, from the models that ship with it.
    bundled    boolean     NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    -- json rather than jsonb, which would reorder keys and respell numbers.
    content    json        NOT NULL,
    PRIMARY KEY (kind, name, number),
    UNIQUE (kind, name, hash)
);

CREATE TABLE payload (
    hash       text        PRIMARY KEY,
    created_at timestamptz NOT NULL DEFAULT now(),
    content    bytea       NOT NULL
);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'rows of % are immutable', TG_TABLE_NAME;
END
$$;

CREATE TRIGGER immutable BEFORE UPDATE OR DELETE OR TRUNCATE ON version
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- Old payloads may be deleted to free space.
CREATE TRIGGER immutable BEFORE UPDATE ON payload
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
