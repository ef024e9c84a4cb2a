# Score surfaces from a copy of TropFishR, for growth_elefan.py.
# Arguments: the copy, a data set of it, an output folder, then the case's numbers.
arguments <- commandArgs(trailingOnly = TRUE)
copy <- arguments[1]
out <- arguments[3]
case <- as.list(setNames(as.numeric(arguments[4:6]), c("window", "c", "ts")))
for (name in c("ELEFAN", "lfqRestructure", "lfqFitCurves", "VBGF", "date2yeardec")) {
  source(file.path(copy, "R", paste0(name, ".R")))
}
data_file <- list.files(file.path(copy, "data"), paste0("^", arguments[2], "\\."), full.names = TRUE)
lfq <- get(load(data_file))
grid <- read.csv(file.path(out, "grid.csv"))
save <- function(values, name) {
  write.table(values, file.path(out, name), row.names = FALSE, col.names = FALSE)
}
save(t(lfq$catch), "counts")
save(lfq$midLengths, "midpoints")
save(date2yeardec(lfq$dates), "times")

# ELEFAN() always draws its surface. The drawing is switched off, so that only scoring is timed.
image <- title <- function(...) NULL
surface <- function(method) {
  ELEFAN(lfq, Linf_range = grid$linf, K_range = grid$k, C = case$c, ts = case$ts, MA = case$window,
         method = method, cross.max = TRUE, add.values = FALSE, hide.progressbar = TRUE)$score_mat
}
invisible(loadNamespace("reshape2"))
seconds <- function(work) sum(system.time(work)[c("user.self", "sys.self")])
save(c(seconds(save(surface("cross"), "cross")), seconds(save(surface("optimise"), "optimise"))), "seconds")

curves <- read.csv(file.path(out, "curves.csv"))
restructured <- lfqRestructure(lfq, MA = case$window)
save(apply(curves, 1, function(curve) lfqFitCurves(restructured, par = as.list(curve))$fESP), "curves")
