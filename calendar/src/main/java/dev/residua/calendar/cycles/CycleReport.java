package dev.residua.calendar.cycles;

import dev.residua.calendar.gls.Enlargement;
import dev.residua.calendar.gls.Evidence;
import dev.residua.calendar.regressors.Fourier;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts a scan for cycles into words, a table and a remedy. */
public final class CycleReport {
    /** The hours of a day. A longer cycle is better served by a few harmonics. */
    private static final int MOST_SEASONS = 24;

    private final CheckContext context;
    private final CycleScan scan;
    private final TimeSeries series;
    private final double level;

    public CycleReport(CheckContext context, CycleScan scan) {
        this.context = context;
        this.scan = scan;
        series = context.residuals().asSeries();
        level = Evidence.levelToPropose(context);
    }

    public CheckResult result() {
        List<ImpliedCycle> ranked = scan.implied().stream()
                .sorted(Comparator.comparingDouble(ImpliedCycle::leastPValue))
                .toList();
        List<ImpliedCycle> found =
                ranked.stream().filter(each -> scan.pValue(each) <= level).toList();
        // An implied cycle goes first even if a peak is higher, as that may be one of its higher harmonics.
        Optional<HiddenCycle> hidden =
                scan.hidden().filter(peak -> found.isEmpty() && scan.pValue(peak) <= scan.pValue());
        if (hidden.isPresent()) {
            return forHidden(hidden.get());
        }
        CheckResult.Builder result = builder(finding(ranked.get(0)));
        if (!found.isEmpty()) {
            String cycles = found.stream().map(each -> "the " + each.cycle()).collect(Collectors.joining(" and "));
            boolean isNew = found.stream().anyMatch(each -> each.present() == 0);
            double searchCost = found.stream()
                    .mapToDouble(
                            each -> Math.log((double) ranked.size() * Math.max(1, each.highest() - each.present())))
                    .sum();
            remedy(
                            HarmonicChoice.forImplied(context, found),
                            isNew
                                    ? "The model lacks the cycle of " + cycles
                                    : "The cycle of " + cycles + " needs more detail (more harmonics)",
                            searchCost)
                    .ifPresent(result::remedy);
            found.stream()
                    .filter(each -> each.cycle().length(series) == series.period())
                    .findFirst()
                    .flatMap(this::openSeasons)
                    .ifPresent(result::remedy);
        }
        return result.build();
    }

    /** Harmonics come in pairs, so with some seasons closed they can stop one coefficient short of the whole pattern. */
    private Optional<Remedy> openSeasons(ImpliedCycle found) {
        Regressor seasonal = Regressor.seasonal();
        return context.model()
                .filter(model -> !model.spec().closures().isEmpty()
                        && !model.spec().regressors().contains(seasonal)
                        && series.period() <= MOST_SEASONS
                        && seasonal.coefficientNames(model.series()).size() < series.period() - 1)
                .flatMap(model -> {
                    Enlargement regression = new Enlargement(context);
                    int rank = regression.rank();
                    for (double[] column : seasonal.columns(model.series(), series.length(), model.process())) {
                        regression.add(column);
                    }
                    ModelSpec spec = model.spec().plus(seasonal);
                    for (Fourier old : Fourier.in(model.spec()).toList()) {
                        spec = old.cycle().equals(found.cycle()) ? spec.minus(old) : spec;
                    }
                    Remedy remedy = Remedy.of(
                                    "omitted-cycle",
                                    Stage.REGRESSION,
                                    "The model misses part of the cycle of the " + found.cycle()
                                            + ": add the regressor seasonal, which gives its own level to each season"
                                            + " that is not closed.")
                            .withModel(spec);
                    return regression.rank() > rank
                            ? Optional.of(remedy.withGain(regression.deviance() / 2, regression.rank() - rank, 1))
                            : Optional.empty();
                });
    }

    /** A wave whose period was estimated is proposed only if it forecasts better than a cycle that wanders. */
    private CheckResult forHidden(HiddenCycle cycle) {
        if (scan.pValue() > level) {
            return builder(finding(cycle)).build();
        }
        return RepeatingPattern.around(cycle.frequency(), Enlargement.residuals(context))
                .flatMap(pattern -> asPattern(cycle, pattern))
                .orElseGet(() -> asWave(cycle));
    }

    /** The harmonics compete together: one alone gains little on an autoregression that has to follow the others. */
    private Optional<CheckResult> asPattern(HiddenCycle peak, RepeatingPattern pattern) {
        HarmonicChoice choice = HarmonicChoice.forPattern(context, pattern);
        if (choice.terms().isEmpty()) {
            return Optional.empty();
        }
        Fourier term = choice.terms().get(0);
        double length = term.cycle().length(series);
        if (term.highest() < pattern.harmonicOfPeak()
                || !WaveContest.ofPattern(context, length, term.highest(), peak.frequency())
                        .waveWins()) {
            return Optional.empty();
        }
        String repeats = "a pattern that repeats every " + Numbers.format(length) + " observations";
        return Optional.of(proposal(
                finding(peak) + " It is part of " + repeats + ".",
                choice,
                "The model lacks " + repeats,
                RepeatingPattern.MOST_HARMONICS));
    }

    private CheckResult asWave(HiddenCycle cycle) {
        HarmonicChoice choice = HarmonicChoice.forHidden(context, cycle);
        if (choice.terms().isEmpty()) {
            return builder(finding(cycle)).build();
        }
        if (!WaveContest.ofWave(
                        context, cycle.frequency(), choice.terms().get(0).highest())
                .waveWins()) {
            return builder(finding(cycle) + " In a trial, a fixed wave did not forecast clearly better than AR terms,"
                            + " so the cycle's timing probably wanders.")
                    .remedy(Remedy.of(
                            Cause.ARMA_TERM,
                            "Try a higher AR order: two more AR terms can follow a cycle of about " + length(cycle)
                                    + " observations whose timing wanders."))
                    .build();
        }
        return proposal(
                finding(cycle),
                choice,
                "The model lacks a cycle of " + length(cycle) + " observations",
                HarmonicChoice.MOST_HIDDEN_HARMONICS);
    }

    private CheckResult proposal(String finding, HarmonicChoice choice, String diagnosis, int harmonicsTried) {
        CheckResult.Builder result = builder(finding);
        // About n / 2 periods can be told apart, and each was tried with some harmonics.
        remedy(choice, diagnosis, Math.log(context.n() / 2.0 * harmonicsTried)).ifPresent(result::remedy);
        return result.build();
    }

    private CheckResult.Builder builder(String finding) {
        return CheckResult.builder(finding).pValue(scan.pValue()).table(table());
    }

    private static String finding(ImpliedCycle cycle) {
        return "The clearest cycle left in the residuals is the " + cycle.cycle() + ". Its "
                + (cycle.present() > 0 ? "further " : "") + "harmonics up to " + cycle.highest() + " explain "
                + Numbers.fixed(100 * cycle.share(), 1) + "% of the residuals' variance.";
    }

    private static String finding(HiddenCycle cycle) {
        return "The clearest cycle left in the residuals lasts " + length(cycle) + " observations, and is "
                + Numbers.fixed(cycle.ratio(), 1) + " times as strong as cycles of similar length.";
    }

    private static String length(HiddenCycle cycle) {
        return Numbers.format(1 / cycle.frequency(), 3);
    }

    private Optional<Remedy> remedy(HarmonicChoice choice, String diagnosis, double searchCost) {
        if (choice.terms().isEmpty()) {
            return Optional.empty();
        }
        Remedy remedy = Remedy.of(
                        "omitted-cycle", Stage.REGRESSION, diagnosis + ": add " + Evidence.list(choice.terms()) + ".")
                .withGain(
                        choice.gain(),
                        choice.parameters(),
                        Evidence.candidatesPerParameter(searchCost, choice.parameters()));
        return Optional.of(context.model()
                .map(model -> remedy.withModel(choice.addedTo(model.spec())))
                .orElse(remedy));
    }

    private Table table() {
        Table.Builder table = Table.builder("cycles", "Cycles tried")
                .guide("A small p means that the model lacks that cycle. Each p allows for the number of cycles tried.")
                .column("cycle", "Cycle")
                .column("length", "Observations")
                .column("harmonics", "Harmonics tried")
                .column("pValue", "p");
        for (ImpliedCycle each : scan.implied()) {
            table.row(
                    each.cycle().name(),
                    each.cycle().length(series),
                    each.highest() - each.present(),
                    scan.pValue(each));
        }
        scan.hidden().ifPresent(peak -> table.row("best other", 1 / peak.frequency(), 1, scan.pValue(peak)));
        return table.build();
    }
}
