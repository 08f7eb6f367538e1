package dev.residua.overfitting.comparison;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.ForecastContest;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.Excerpt;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forecast contests between pairs of models, each held once, and what they say. */
public final class OutOfSample {
    private final Lineup lineup;
    private final @Nullable BiFunction<FittedModel, FittedModel, ? extends ForecastContest> contest;
    private final Map<List<FittedModel>, Optional<ForecastContest>> held = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    public OutOfSample(
            Lineup lineup, @Nullable BiFunction<FittedModel, FittedModel, ? extends ForecastContest> contest) {
        this.lineup = lineup;
        this.contest = contest;
    }

    /** Returns which of two models forecasts better, if a contest could be held and was no tie. */
    public Optional<Outcome> between(FittedModel one, FittedModel other) {
        List<FittedModel> models = lineup.models();
        List<FittedModel> pair =
                models.indexOf(one) < models.indexOf(other) ? List.of(one, other) : List.of(other, one);
        return held.computeIfAbsent(pair, this::hold)
                .flatMap(outcome -> outcome.better().map(better -> new Outcome(better, outcome.isClear())));
    }

    private Optional<ForecastContest> hold(List<FittedModel> pair) {
        try {
            return Optional.ofNullable(contest).map(function -> function.apply(pair.get(0), pair.get(1)));
        } catch (ResiduaException e) {
            notes.add("Forecasts could not be compared: " + e.getMessage() + ".");
            return Optional.empty();
        }
    }

    /** Adds the contests' first tables as one, and their charts and notes. */
    public void addTo(Summary.Builder summary) {
        List<Summary> contests = held.values().stream()
                .flatMap(Optional::stream)
                .map(ForecastContest::toSummary)
                .toList();
        List<Table> tables = contests.stream()
                .flatMap(each -> each.tables().stream().limit(1))
                .toList();
        if (!tables.isEmpty()) {
            summary.table(joined(tables));
        }
        for (int i = 0; i < contests.size(); i++) {
            String suffix = i == 0 ? "" : "-" + (i + 1);
            // A contest's charts count time from the start of its own series.
            int shift = Excerpt.of(contests.get(i).series(), lineup.series())
                    .map(Excerpt::start)
                    .orElse(0);
            contests.get(i)
                    .charts()
                    .forEach(chart -> summary.chart(moved(chart, chart.id() + suffix, chart.isOverTime() ? shift : 0)));
        }
        Stream.concat(notes.stream(), contests.stream().flatMap(each -> each.notes().stream()))
                .distinct()
                .forEach(summary::note);
    }

    private static Table joined(List<Table> tables) {
        Table first = tables.get(0);
        Table.Builder joined = Table.builder(first.id(), first.title()).guide(first.guide());
        first.columns().forEach(column -> joined.column(column.key(), column.label()));
        tables.forEach(table -> table.rows().forEach(row -> joined.row(row.toArray())));
        return joined.build();
    }

    private static Chart moved(Chart chart, String id, int shift) {
        Chart.Builder copy = Chart.builder(id, chart.title()).guide(chart.guide());
        if (chart.isOverTime()) {
            copy.overTime(chart.yLabel());
        } else {
            copy.axes(chart.xLabel(), chart.yLabel());
        }
        chart.layers().forEach(layer -> copy.layer(moved(layer, shift)));
        chart.markers().forEach(marker -> copy.marker(marker.x() + shift, marker.label()));
        return copy.build();
    }

    private static Layer moved(Layer layer, int shift) {
        double[] x = Arrays.stream(layer.x()).map(each -> each + shift).toArray();
        return switch (layer.kind()) {
            case LINE -> Layer.line(layer.name(), x, layer.y());
            case POINTS -> Layer.points(layer.name(), x, layer.y());
            case BARS -> Layer.bars(layer.name(), x, layer.y());
            case REFERENCE -> Layer.reference(layer.name(), x, layer.y());
            case BAND -> Layer.band(layer.name(), x, layer.y(), layer.upper());
        };
    }

    /** The model with the smaller errors, and whether its lead is more than chance. */
    record Outcome(FittedModel better, boolean clear) {}
}
