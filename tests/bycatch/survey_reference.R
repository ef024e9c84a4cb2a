# Stratum and total estimates from the survey package, under any strata.
# Usage: Rscript survey_reference.R DIR CLUSTER_COLUMN POOL_YEARS SPECIES,... [STRATUM_COLUMN...]
suppressPackageStartupMessages(library(survey))

arguments <- commandArgs(trailingOnly = TRUE)
read <- function(name) read.csv(Sys.glob(file.path(arguments[1], paste0(name, ".csv*")))[1])
tows <- read("sampled_tows")
catch <- read("sampled_catch")
species <- strsplit(arguments[4], ",")[[1]]
columns <- arguments[-(1:4)]
tows$cluster <- tows[[arguments[2]]]
y <- tapply(catch$catch, list(factor(catch$tow_id, tows$tow_id), factor(catch$species, species)),
            sum, default = 0)

fleet <- read("fleet_effort")
cells <- aggregate(fleet["effort"], fleet[c("year", columns)], sum)
shared_by <- if (as.logical(arguments[3])) columns else c("year", columns)
key <- function(table) do.call(paste, table[shared_by])
rows_of <- split(seq_len(nrow(tows)), key(tows))

standard_error <- function(rows, ids) {
  if (length(unique(ids)) < 2) return(NA)
  design <- svydesign(ids = data.frame(ids), weights = rep(1, length(rows)), data = tows[rows, ])
  as.vector(SE(svyratio(y[rows, , drop = FALSE], ~effort, design)))
}
rates <- do.call(rbind, lapply(names(rows_of), function(name) {
  rows <- rows_of[[name]]
  data.frame(key = name, species, n_tows = length(rows),
             cpue = colSums(y[rows, , drop = FALSE]) / sum(tows$effort[rows]),
             cpue_se = standard_error(rows, rows),
             cpue_se_clustered = standard_error(rows, tows$cluster[rows]))
}))
cells$key <- key(cells)
write.csv(merge(cells, rates), row.names = FALSE)
