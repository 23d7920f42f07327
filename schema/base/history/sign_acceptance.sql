-- Purpose: who accepted a finding, and when, come from the server.
-- Rule:    whoever writes or changes an acceptance signs it, whatever the row says.
CREATE OR REPLACE FUNCTION base.sign_acceptance() RETURNS trigger
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
    new.accepted_by := session_user;
    new.accepted_at := now();
    RETURN new;
END
$$;

CREATE OR REPLACE TRIGGER sign_acceptance BEFORE INSERT OR UPDATE ON input.accepted_findings
FOR EACH ROW EXECUTE FUNCTION base.sign_acceptance();
