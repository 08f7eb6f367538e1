package dev.residua.io.x13;

import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.Status;
import dev.residua.core.model.FittedModel;
import java.util.List;
import java.util.Locale;

/** What the {@code outlier} spec says, carried out by the check {@code outlier-search}. */
final class OutlierSpec {
    private static final String CHECK = "outlier-search";
    /** X-13's default critical values, by the number of dates searched. */
    private static final int[] LENGTHS = {1, 2, 4, 8, 12, 24, 36, 48, 72, 96, 120, 144, 192, 240, 300, 360};

    private static final double[] CRITICAL = {
        1.96, 2.24, 2.62, 2.99, 3.16, 3.42, 3.55, 3.63, 3.73, 3.80, 3.85, 3.89, 3.95, 3.99, 4.035, 4.07
    };

    private final SpecFile file;
    private final Block block;
    private final List<String> types;
    private final Range span;
    private final double critical;

    OutlierSpec(SpecFile file) {
        this.file = file;
        block = file.block("outlier");
        types = file.has("outlier") ? OutlierVariables.types(block) : List.of();
        SeriesSpec series = file.series;
        Range given = block.get("span")
                .map(ends -> new Range(series.dataStart(), series.all().last()).part(ends, series.dates()))
                .orElse(series.fitted());
        span = new Range(
                Math.max(given.first(), series.fitted().first()),
                Math.min(given.last(), series.fitted().last()));
        critical = block.get("critical")
                .filter(values -> !values.words().isEmpty())
                .map(this::critical)
                .orElseGet(this::defaultCritical);
    }

    /** A list gives the values for AO, LS and TC in turn, but the search has one for all. */
    private double critical(Argument values) {
        List<String> items = values.items();
        List<Double> used = (types.isEmpty() ? List.of("ao") : types)
                .stream()
                        .map(type -> items.size() == 1
                                ? 0
                                : List.of("ao", "ls", "tc").indexOf(type))
                        .map(place -> place < items.size() && !items.get(place).isEmpty()
                                ? values.number(items.get(place))
                                : defaultCritical())
                        .distinct()
                        .toList();
        if (used.size() > 1 || used.get(0) < 2) {
            throw values.unsupported();
        }
        return used.get(0);
    }

    private double defaultCritical() {
        int length = Math.max(1, span.length());
        int above = 1;
        while (above < LENGTHS.length - 1 && LENGTHS[above] < length) {
            above++;
        }
        double share =
                Math.log((double) length / LENGTHS[above - 1]) / Math.log((double) LENGTHS[above] / LENGTHS[above - 1]);
        return Math.max(2, CRITICAL[above - 1] + share * (CRITICAL[above] - CRITICAL[above - 1]));
    }

    boolean searches() {
        return !types.isEmpty() && span.length() > 0;
    }

    /** Returns the outliers within the span, as X-13 names them. */
    List<String> search(FittedModel model, Diagnostics diagnostics) {
        if (diagnostics.catalog().checks().stream()
                .noneMatch(check -> check.id().equals(CHECK))) {
            throw block.fault("needs the plugin residua-outliers");
        }
        Diagnosis found = diagnostics
                .withSelection(List.of(CHECK))
                .withReplicates(0)
                .withOption(CHECK + ".outlier-types", String.join(",", types))
                .withOption(CHECK + ".critical-value", Double.toString(critical))
                .withOption(CHECK + ".delta", Double.toString(Math.max(0.01, file.decay)))
                .run(model);
        CheckOutcome outcome = found.check(CHECK).orElseThrow();
        if (outcome.status() == Status.ERROR || outcome.status() == Status.SKIPPED) {
            throw block.fault("could not be carried out: " + outcome.result().finding());
        }
        int first = file.series.fitted().first();
        return found.outliers().stream()
                .filter(outlier -> span.contains(first + outlier.index()))
                .map(outlier -> outlier.type().name().toLowerCase(Locale.ROOT)
                        + file.series.dates().format(first + outlier.index()))
                .toList();
    }
}
