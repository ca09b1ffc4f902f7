-- A payload's date is now that of its last upload. The dates so far may be those of an earlier one, so they start afresh.
DROP TRIGGER immutable ON payload;
CREATE TRIGGER immutable BEFORE UPDATE OF hash, content ON payload
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
UPDATE payload SET created_at = now();
CREATE INDEX payload_by_age ON payload (created_at);

-- Uncompressed, so that a piece can be read without those before it.
ALTER TABLE payload ALTER COLUMN content SET STORAGE EXTERNAL;
