-- A name without its case, spaces and punctuation, so that two spellings of it compare equal.
CREATE OR REPLACE MACRO name_letters(name) AS regexp_replace(lower(name), '[^\pL\pN]', '', 'g')
