"""starter.ss and forecast.ss, which say how Stock Synthesis is to run."""

from shrimpdb.ss3.lines import LAST_PHASE, line


def starter_file(has_unknowns: bool) -> list[str]:
    return [
        "#C Written by shrimpdb.",
        "data.ss",
        "control.ss",
        line(1, note="starting values: 0 from control.ss, 1 from ss3.par"),
        line(0, note="detail on screen"),
        line(1, note="detail in Report.sso"),
        line(0, note="no checkup file"),
        line(0, note="no trace of parameters"),
        line(0, note="no cumulative report"),
        line(1, note="priors of fixed parameters count, and with them the cycle penalty"),
        line(0, note="no soft bounds"),
        line(0, note="number of data files to write"),
        line(
            LAST_PHASE * has_unknowns, note="last phase; 0 evaluates the model without estimating"
        ),
        line(0, note="MCMC burn-in"),
        line(1, note="MCMC thinning"),
        line(0, note="no jitter"),
        line(-1, note="standard errors from the first year"),
        line(-1, note="to the last"),
        line(0, note="and in no other"),
        line(0.0001, note="largest final gradient"),
        line(0, note="no retrospective"),
        line(1, note="youngest age in summary biomass"),
        line(0, note="no depletion is reported"),
        line(1, note="its fraction, unused"),
        line(0, note="no SPR is reported"),
        line(3, note="F is reported as apical F"),
        line(0, note="and is not scaled"),
        line(0, note="detail of MCMC output"),
        line(0, note="tolerance of the age-length key"),
        line(1, note="seed"),
        line(1, note="biology does not vary in time"),
        "3.30",
    ]


def forecast_file() -> list[str]:
    return [
        "#C Written by shrimpdb. There are no benchmarks and no forecast.",
        line(0, note="no benchmarks, so the next five lines are unused"),
        line(1, note="basis of MSY"),
        line(0.4, note="target SPR"),
        line(0.4, note="target biomass"),
        line(*[0] * 10, note="years of the benchmarks"),
        line(1, note="basis of relative F"),
        line(-1, note="no forecast"),
        "999",
    ]
