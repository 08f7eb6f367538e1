package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.shocks.LogLinear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Carries a fit over to another window. Whatever counts from the first observation is restated for the new start. */
final class Transfer {
    private static final Pattern POSITION = Pattern.compile("(?<=^(?:AO|LS|TC|IO|SLS|RP)|\\.\\.)\\d++(?=$|\\[|\\.\\.)");
    private static final Pattern PLUGIN_POSITION = Pattern.compile("[^\\[]+\\[(?:[^:]*:)?(\\d{1,9})(?:@.*)?]");
    private static final String MEAN = "mean";
    private static final String DRIFT = "drift";

    private final FittedModel model;
    private final TimeSeries fitted;
    private final int shift;
    private final Map<String, String> newNames = new HashMap<>();
    private final Map<String, Double> values = new LinkedHashMap<>();
    private ModelSpec spec;

    private Transfer(FittedModel model, int shift) {
        this.model = model;
        this.shift = shift;
        fitted = model.series();
        List<Closure> closures = model.spec().closures();
        spec = shift == 0
                ? model.spec()
                : model.spec()
                        .withClosures(closures.stream()
                                .map(each -> each.datedBy(fitted))
                                .toList());
    }

    static FittedModel of(FittedModel model, TimeSeries given) {
        TimeSeries window = Windows.onFittedClock(model.series(), given);
        int shift = Windows.shift(model.series().asRecorded(), window.asRecorded());
        if (shift < 0 && window.timeline().isEmpty()) {
            // Without dates, positions count from the model's first observation.
            return of(model, window.slice(-shift, window.length()));
        }
        Transfer transfer = new Transfer(model, shift);
        return transfer.to(transfer.spec.prepare(Windows.withKnownLags(model.series(), window, shift)));
    }

    private FittedModel to(TimeSeries window) {
        requireColumns(window);
        settleBreaks();
        if (shift != 0) {
            spec = spec.withRegressors(
                    spec.regressors().stream().map(this::dated).toList());
        }
        List<Coefficient> ofShocks = spec.modelsShocks()
                ? model.coefficients().stream()
                        .filter(each -> ShockNames.has(spec, each.name()))
                        .toList()
                : List.of();
        List<String> names = new ArrayList<>(model.spec().coefficientNames(fitted));
        ofShocks.forEach(each -> names.add(each.name()));
        names.forEach(name -> values.put(renamed(name), model.estimate(name).orElseThrow()));
        moveOrigins();
        moveStarts(window);
        for (String name : model.spec().fixed().keySet()) {
            Double value = values.get(renamed(name));
            spec = value == null ? spec.withFree(name) : spec.withFree(name).withFixed(renamed(name), value);
        }
        FittedModel.Builder builder = FittedModel.builder(window, spec);
        values.forEach(builder::coefficient);
        for (Coefficient each : ofShocks) {
            String name = renamed(each.name());
            builder.coefficient(
                    name,
                    values.getOrDefault(name, each.estimate()),
                    each.standardError().orElse(Double.NaN));
        }
        return builder.sigma2(model.sigma2())
                .covariance(() -> covariance(window))
                .converged(model.converged())
                .shocksFrom(model)
                .build();
    }

    private void requireColumns(TimeSeries window) {
        for (Regressor regressor : spec.regressors()) {
            if (regressor.kind() == Regressor.Kind.COLUMN) {
                List<String> needed = regressor.coefficientNames(fitted);
                List<String> found = window.covariateNames().stream()
                        .filter(regressor::hasCoefficient)
                        .toList();
                if (needed.size() != found.size() || !found.containsAll(needed)) {
                    throw new ResiduaException("the model needs the columns " + needed + ", but the series has "
                            + (found.isEmpty() ? "none of them" : found));
                }
            }
        }
    }

    /** Breaks that were found are stated from now on, so that no window is searched again. */
    private void settleBreaks() {
        if (spec.variance().kind() != Variance.Kind.BREAK) {
            return;
        }
        List<String> dates = new ArrayList<>();
        for (String when : model.variance().dates()) {
            dates.add(date(when));
            newNames.put(LogLinear.LEVEL + "." + when, LogLinear.LEVEL + "." + date(when));
        }
        spec = spec.withVariance(dates.isEmpty() ? Variance.constant() : Variance.breaks(dates.toArray(String[]::new)));
    }

    private Regressor dated(Regressor regressor) {
        Regressor dated = regressor;
        if (regressor.kind() == Regressor.Kind.OUTLIER || regressor.kind() == Regressor.Kind.RAMP) {
            dated = Regressor.parse(
                    POSITION.matcher(regressor.name()).replaceAll(found -> date(found.group())), List.of());
            newNames.put(regressor.name(), dated.name());
        }
        if (regressor instanceof TransferFunction function && !function.readsColumn()) {
            dated = TransferFunction.of(dated(function.input()), function.firstLag(), function.lastLag());
            List<String> names = dated.coefficientNames(fitted);
            for (int j = 0; j < names.size(); j++) {
                newNames.put(function.coefficientNames(fitted).get(j), names.get(j));
            }
        }
        Matcher position = PLUGIN_POSITION.matcher(regressor.name());
        if (regressor.kind() == Regressor.Kind.CONTRIBUTED
                && regressor.onset(fitted).isPresent()
                && position.matches()
                && !date(position.group(1)).equals(position.group(1))) {
            throw new ResiduaException("the regressor " + regressor + " counts from " + fitted.label(0)
                    + ", so the series must start there too; or fit it by its date, " + date(position.group(1)));
        }
        return dated;
    }

    private String date(String when) {
        return shift == 0 ? when : fitted.label(fitted.locate(when).orElseThrow());
    }

    private String renamed(String name) {
        return newNames.getOrDefault(name, name);
    }

    /** Differencing removes any change in where a trend starts, so only undifferenced models need their level moved. */
    private boolean movesMean() {
        return shift != 0 && spec.hasDrift() && !spec.isDifferenced();
    }

    private void moveOrigins() {
        if (movesMean()) {
            double level = values.merge(MEAN, shift * model.estimate(DRIFT).orElseThrow(), Double::sum);
            spec = spec.hasMean() ? spec : spec.withMean(true).withFixed(MEAN, level);
        }
        if (spec.variance().kind() == Variance.Kind.TREND) {
            values.merge(
                    LogLinear.LEVEL,
                    shift * model.estimate(LogLinear.LEVEL + ".trend").orElseThrow(),
                    Double::sum);
        }
    }

    private void moveStarts(TimeSeries window) {
        for (TransferFunction function : TransferFunction.in(spec)) {
            if (function.readsColumn()) {
                values.put(function.startName(), function.startIn(window, shift, model));
            }
        }
    }

    private double[][] covariance(TimeSeries window) {
        Map<String, String> oldNames = new HashMap<>();
        newNames.forEach((old, name) -> oldNames.put(name, old));
        List<String> free = spec.coefficientNames(window).stream()
                .filter(name -> !spec.fixed().containsKey(name))
                .map(name -> oldNames.getOrDefault(name, name))
                .toList();
        double[][] matrix = new double[free.size()][free.size()];
        for (int i = 0; i < matrix.length; i++) {
            String row = free.get(i);
            Arrays.setAll(matrix[i], j -> model.covariance(row, free.get(j)).orElse(Double.NaN));
        }
        int mean = free.indexOf(MEAN);
        int drift = free.indexOf(DRIFT);
        if (movesMean() && mean >= 0 && drift >= 0) {
            Arrays.setAll(matrix[mean], j -> matrix[mean][j] + shift * matrix[drift][j]);
            for (double[] row : matrix) {
                row[mean] += shift * row[drift];
            }
        }
        return matrix;
    }
}
