package dev.residua.forecast;

import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.Backtest;
import dev.residua.forecast.backtest.Standings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Several forecasters, each with its verdict, ranked by the mean absolute error of the forecasts that all of them made.
 * Across several series, each series counts in its own unit. Immutable.
 *
 * @since 1.2.0
 */
public final class BacktestRanking {
    private final List<Standings.Place> places;
    private final List<Diagnosis> diagnoses;

    private BacktestRanking(List<Standings.Place> places, List<Diagnosis> diagnoses) {
        this.places = places;
        this.diagnoses = diagnoses;
    }

    /**
     * Judges and ranks forecasters.
     *
     * @param backtests one for each model and series, with the series in the same order for every model
     * @param diagnostics the checks, and α
     * @throws ResiduaException unless the models have the same series, and a forecast in common
     */
    public static BacktestRanking of(List<Backtest> backtests, Diagnostics diagnostics) {
        Map<String, List<Backtest>> byModel = new LinkedHashMap<>();
        backtests.forEach(each ->
                byModel.computeIfAbsent(each.model(), name -> new ArrayList<>()).add(each));
        List<List<Backtest>> models = List.copyOf(byModel.values());
        if (models.isEmpty()) {
            throw new ResiduaException("there is no backtest to judge");
        }
        for (List<Backtest> model : models) {
            if (!haveSameSeries(model, models.get(0))) {
                throw new ResiduaException(model.get(0).model() + " and "
                        + models.get(0).get(0).model() + " do not forecast the same series, so they cannot be ranked");
            }
        }
        List<Standings.Place> places = Standings.of(models);
        return new BacktestRanking(
                places,
                places.stream()
                        .map(place -> diagnostics.run(models.get(place.model())))
                        .toList());
    }

    private static boolean haveSameSeries(List<Backtest> one, List<Backtest> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(s -> Arrays.equals(
                                one.get(s).actual().values(),
                                other.get(s).actual().values()));
    }

    /** Returns each model's diagnosis, the most accurate first. */
    public List<Diagnosis> diagnoses() {
        return diagnoses;
    }

    /** Returns the models that cannot be told from the best, in order. The best one is left out with a chance of at most α. */
    public List<String> bestSet() {
        return IntStream.range(0, places.size())
                .filter(this::mayBeBest)
                .mapToObj(this::name)
                .toList();
    }

    /** Returns a row for each model, with its errors, whether it is in the {@link #bestSet}, its verdict and its first cause. */
    public Table toTable() {
        Table.Builder table = Table.builder("ranking", "Models")
                .guide("The models are ranked by their mean absolute error on the "
                        + places.get(0).forecasts() + " forecasts that all of them made.")
                .column("model", "Model")
                .column("relative", "Relative")
                .column("mae", "MAE")
                .column("rmse", "RMSE")
                .column("pValue", "p")
                .column("inBestSet", "May be best")
                .column("verdict", "Verdict")
                .column("cause", "Cause");
        for (int rank = 0; rank < places.size(); rank++) {
            Standings.Place place = places.get(rank);
            Diagnosis diagnosis = diagnoses.get(rank);
            table.row(
                    name(rank),
                    place.relative(),
                    place.mae(),
                    place.rmse(),
                    place.pValue(),
                    mayBeBest(rank),
                    diagnosis.verdict().pValue().isPresent()
                            ? diagnosis.verdict().toString()
                            : null,
                    diagnosis.advice().stream().findFirst().map(Advice::causeId));
        }
        return table.build();
    }

    private boolean mayBeBest(int rank) {
        return !(places.get(rank).pValue() <= diagnoses.get(rank).alpha());
    }

    private String name(int rank) {
        return diagnoses.get(rank).backtests().get(0).model();
    }
}
