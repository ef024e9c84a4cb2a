-- The working tables of the suppression. They last only as long as the connection.
CREATE OR REPLACE TEMP TABLE report_queries (
    query VARCHAR,  -- Section and file, as in landings/by_year.
    quantity VARCHAR,  -- What its rows are sums of; NULL if they add up to nothing published.
    cell_names VARCHAR[],  -- The columns that name a row.
    follows VARCHAR[]  -- Queries whose withheld rows take this one's with them.
);

CREATE OR REPLACE TEMP TABLE report_cells (
    cell_id BIGINT,  -- One for each row of each confidential query.
    query VARCHAR,
    labels MAP (VARCHAR, VARCHAR),  -- The value of each column that names the row, as JSON.
    amount DOUBLE,  -- The value that adds up.
    has_values BOOLEAN  -- Whether any of its values is neither NULL nor zero.
);

CREATE OR REPLACE TEMP TABLE report_contributors (
    cell_id BIGINT,
    kind VARCHAR,  -- The column that lists or counts them.
    ids VARCHAR[],  -- Their distinct ids, with no blanks; empty where only a count is known.
    n_known BIGINT  -- How many are known; 0 where the inputs cannot tell.
);

-- What a cell is called in the columns that two queries share.
CREATE OR REPLACE TEMP MACRO report_key(labels, names) AS  -- noqa: CP05
list_transform(names, LAMBDA name: labels[name]);
