package dev.residua.report.effects;

import dev.residua.core.model.Meaning;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.report.document.Words;
import dev.residua.report.effects.CycleParts.Phase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A seasonal pattern that has no coefficients, because a seasonal difference or seasonal ARMA terms carry it. It is
 * measured from the latest turns of the series.
 *
 * @param cycle a noun for one turn
 * @param turns how many were averaged
 */
record Seasons(String cycle, int turns, List<Effect> effects) {
    static Optional<Seasons> of(Reading reading) {
        if (!reading.spec().isSeasonal() || reading.series().period() < 2) {
            return Optional.empty();
        }
        Meaning cycle = reading.seasons();
        List<Term> alike = reading.terms(term ->
                term.is(Meaning.Shape.CYCLE) && Cycles.cycleOf(term).name().equals(cycle.name()));
        if (reading.spec().seasonalDifferences() == 0
                && alike.stream().anyMatch(term -> term.onset().isEmpty())) {
            return Optional.empty();
        }
        List<Term> kept = new ArrayList<>(alike);
        kept.addAll(reading.terms(term -> term.regressor().outlierType().equals(Optional.of(OutlierType.SLS))));
        // Turns from before a change in the pattern do not show the pattern of today.
        int latestChange =
                kept.stream().mapToInt(term -> term.onset().orElse(0)).max().orElse(0);
        // After a seasonal difference the mean's column is a staircase, and taking it out would leave a sawtooth.
        kept.addAll(reading.terms(term -> term.kind() == Regressor.Kind.MEAN));
        return measured(reading, cycle, new RecentPast(reading, kept, latestChange));
    }

    private static Optional<Seasons> measured(Reading reading, Meaning cycle, RecentPast past) {
        double[] deviations = past.deviations();
        List<String> words = new ArrayList<>();
        List<double[]> samples = new ArrayList<>();
        for (int season = 0; season < past.width(); season++) {
            double[] sample = IntStream.iterate(season, i -> i < past.size(), i -> i + past.width())
                    .filter(i -> reading.isObserved(past.index(i)) && !Double.isNaN(deviations[i]))
                    .mapToDouble(i -> deviations[i])
                    .toArray();
            if (sample.length >= RecentPast.FEWEST_TURNS) {
                words.add(cycle.phase(past.index(season)));
                samples.add(sample);
            }
        }
        if (samples.size() < 2) {
            return Optional.empty();
        }
        // A trend that bends moves all deviations one way, so they are centred, unless some seasons are missing.
        double centre = samples.size() < past.width()
                ? 0
                : samples.stream().mapToDouble(Seasons::mean).average().orElseThrow();
        List<Phase> phases = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            double[] centred =
                    Arrays.stream(samples.get(i)).map(value -> value - centre).toArray();
            phases.add(new Phase(words.get(i), mean(centred), () -> Estimate.meanOf(centred)));
        }
        double level = reading.scale()
                .level(IntStream.range(past.index(0), reading.series().length()));
        int turns = samples.stream().mapToInt(sample -> sample.length).min().orElseThrow();
        return Optional.of(new Seasons(
                cycle.name(), turns, new CycleParts(cycle.name(), phases, reading.scale(), level, "").effects()));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }

    String note() {
        return "The pattern within the " + cycle + " is the average of the last " + Words.count(turns, cycle) + ".";
    }
}
