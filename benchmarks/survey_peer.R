# The delta-lognormal index and the design-based mean in R, as an independent check.
# Usage: Rscript survey_peer.R FOLDER OUT.csv SPECIES:VARIANCE...   (VARIANCE is pooled or per_year)
# FOLDER holds survey_tows.csv and survey_catch.csv of one survey and one season.
suppressMessages({
  library(nlme)
  library(survey)
})
options(survey.lonely.psu = "adjust", contrasts = c("contr.treatment", "contr.poly"))
arguments <- commandArgs(trailingOnly = TRUE)
tows <- read.csv(file.path(arguments[1], "survey_tows.csv"))
catch <- read.csv(file.path(arguments[1], "survey_catch.csv"))
factors <- c("depth_zone", "stat_zone", "time_of_day")
tows[c("year", factors)] <- lapply(tows[c("year", factors)], factor)
terms <- c("0", "year", factors)

# One row of coefficients' weights for each year.
mean_rows <- function(data, observed) {
  shares <- unlist(lapply(data[factors], function(f) {
    weights <- if (observed) as.vector(table(f)) else rep(1, nlevels(f))
    (weights / sum(weights))[-1]
  }))
  years <- nlevels(data$year)
  cbind(diag(years), matrix(shares, years, length(shares), byrow = TRUE))
}

# 0F1(; k/2; k x/4), term by term.
finney <- function(x, k) {
  j <- 1:100
  sapply(x, function(v) 1 + sum(sign(v)^j * exp(
    j * log(abs(k * v / 4)) - lgamma(k / 2 + j) + lgamma(k / 2) - lfactorial(j)
  )))
}

design_means <- function(data) {
  data$stratum <- paste(data$depth_zone, data$stat_zone)
  data$size <- ave(data$rate, data$stratum, FUN = length)
  t(sapply(split(data, data$year), function(one) {
    one$weight <- one$size / ave(one$rate, one$stratum, FUN = length)
    result <- svymean(~rate, svydesign(~1, strata = ~stratum, weights = ~weight, data = one))
    c(design_mean = unname(coef(result)), design_se = unname(SE(result))[1])
  }))
}

index_of <- function(species, variance) {
  caught <- catch[catch$species == species, ]
  number <- caught$number[match(tows$tow_id, caught$tow_id)]
  every <- transform(tows, rate = ifelse(is.na(number), 0, number) * 60 / tow_minutes)
  catching <- Reduce(`&`, lapply(every[factors], function(f) ave(every$rate, f) > 0))
  data <- droplevels(every[catching, ])
  positive <- droplevels(data[data$rate > 0, ])

  presence <- glm(reformulate(terms, quote(rate > 0)), binomial, data, epsilon = 1e-12)
  rows <- mean_rows(data, observed = FALSE)
  p <- plogis(drop(rows %*% coef(presence)))
  p_variance <- (p * (1 - p))^2 * diag(rows %*% vcov(presence) %*% t(rows))

  weights <- if (variance == "per_year") varIdent(form = ~ 1 | year)
  lognormal <- gls(reformulate(terms, quote(log(rate))), positive, weights = weights)
  s2 <- as.vector(tapply(attr(residuals(lognormal), "std")^2, positive$year, mean))
  rows <- mean_rows(positive, observed = TRUE)
  m <- drop(rows %*% coef(lognormal))
  v <- diag(rows %*% vcov(lognormal) %*% t(rows))
  k <- nrow(positive) - length(coef(lognormal))
  mean <- exp(m) * finney(s2 - v, k)
  mean_variance <- exp(2 * m) * (finney(s2 - v, k)^2 - finney(2 * s2 - 4 * v, k))

  data.frame(
    species, variance,
    year = levels(data$year),
    index = mean * p,
    cv = sqrt(p^2 * mean_variance + mean^2 * p_variance) / (mean * p),
    design_means(every),
    reml_deviance = -2 * as.numeric(logLik(lognormal)),
    depth_zone_f = anova(lognormal, type = "marginal")["depth_zone", "F-value"]
  )
}

cases <- strsplit(arguments[-(1:2)], ":")
results <- do.call(rbind, lapply(cases, function(case) index_of(case[1], case[2])))
write.csv(results, arguments[2], row.names = FALSE, quote = FALSE)
