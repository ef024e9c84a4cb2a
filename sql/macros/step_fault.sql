-- Why a ping is dropped from its track, given the steps on each side of it; NULL if it is kept.
-- The ping after a stray one is also reached by a jump, but the track carries on from it.
CREATE OR REPLACE MACRO step_fault(state_before, state_after) AS
CASE
    WHEN state_before = 'duplicate' THEN 'duplicate'
    WHEN state_before = 'jump' AND state_after IN ('jump', 'duplicate', 'none')
        THEN 'impossible_jump'
END
