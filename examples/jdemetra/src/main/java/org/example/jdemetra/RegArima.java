package org.example.jdemetra;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import ec.tstoolkit.Parameter;
import ec.tstoolkit.data.DataBlock;
import ec.tstoolkit.modelling.arima.ModelDescription;
import ec.tstoolkit.modelling.arima.PreprocessingModel;
import ec.tstoolkit.sarima.SarimaComponent;
import ec.tstoolkit.timeseries.regression.IOutlierVariable;
import ec.tstoolkit.timeseries.regression.ITsVariable;
import ec.tstoolkit.timeseries.regression.TransitoryChange;
import ec.tstoolkit.timeseries.simplets.TsDomain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Translates a regARIMA model that JDemetra+ fitted, by TRAMO or by X-13's method. Nothing is estimated again. */
final class RegArima {
    private static final double ROUNDING = 1e-9;

    private final PreprocessingModel fitted;
    private final ModelDescription description;
    private final TsDomain span;
    private final Map<String, Double> estimates = new LinkedHashMap<>();
    private final Map<String, Double> standardErrors = new LinkedHashMap<>();
    private TimeSeries series;
    private ModelSpec spec;

    private RegArima(PreprocessingModel fitted) {
        this.fitted = fitted;
        description = fitted.description;
        span = description.getEstimationDomain();
        series = TimeSeries.of(description.getOriginal().fittoDomain(span).internalStorage())
                .withTimeline(timeline(span));
        SarimaComponent arima = description.getArimaComponent();
        spec = ModelSpec.arima(arima.getP(), arima.getD(), arima.getQ())
                .withSeasonal(arima.getBP(), arima.getBD(), arima.getBQ())
                .withTransform(fitted.isMultiplicative() ? Transform.log() : Transform.none())
                .withMean(false);
    }

    /** Returns the same model, on the span that it was estimated on. */
    static FittedModel translate(PreprocessingModel fitted, String name) {
        if (fitted.description.getUnits() != 1) {
            throw new ResiduaException("a series that JDemetra+ rescaled is not translated");
        }
        RegArima parts = new RegArima(fitted);
        parts.addArma();
        parts.addRegression();
        parts.addPriorAdjustment();
        FittedModel.Builder model = FittedModel.builder(parts.series.withName(name), parts.spec);
        parts.estimates.forEach((term, estimate) -> {
            double error = parts.standardErrors.get(term);
            if (error > 0) {
                model.coefficient(term, estimate, error);
            } else {
                model.coefficient(term, estimate);
            }
        });
        return model.build();
    }

    private static Timeline timeline(TsDomain span) {
        int year = span.getStart().getYear();
        int season = span.getStart().getPosition() + 1;
        return switch (span.getFrequency()) {
            case Monthly -> Timeline.monthly(year, season);
            case Quarterly -> Timeline.quarterly(year, season);
            default -> throw new ResiduaException("only monthly and quarterly series are translated");
        };
    }

    private void addArma() {
        SarimaComponent arima = description.getArimaComponent();
        addFactor(ArmaFactor.AR, arima.getPhi());
        addFactor(ArmaFactor.MA, arima.getTheta());
        addFactor(ArmaFactor.SAR, arima.getBPhi());
        addFactor(ArmaFactor.SMA, arima.getBTheta());
    }

    /** JDemetra+ writes every factor as 1 + c₁B + …, so its AR coefficients have the other sign. */
    private void addFactor(ArmaFactor factor, Parameter[] parameters) {
        for (int i = 0; i < spec.order(factor); i++) {
            String name = factor.coefficientName(i + 1);
            double value = (factor.isAutoregressive() ? -1 : 1) * parameters[i].getValue();
            if (parameters[i].isFixed()) {
                spec = spec.withFixed(name, value);
            } else {
                estimate(name, value, parameters[i].getStde());
            }
        }
    }

    private void addRegression() {
        var likelihood = fitted.estimation.getLikelihood();
        double[] effects = likelihood.getB();
        if (effects == null) {
            return;
        }
        double[] errors =
                likelihood.getBSer(true, description.getArimaComponent().getFreeParametersCount());
        if (description.isEstimatedMean()) {
            addConstant(effects[0], errors[0]);
        }
        int next = description.getRegressionVariablesStartingPosition();
        for (ITsVariable variable : description.buildRegressionVariables().items()) {
            List<DataBlock> columns = new ArrayList<>();
            IntStream.range(0, variable.getDim()).forEach(j -> columns.add(new DataBlock(span.getLength())));
            variable.data(span, columns);
            for (int j = 0; j < columns.size(); j++, next++) {
                Regressor term = term(variable, j, columns.get(j).getData());
                spec = spec.plus(term);
                estimate(term.coefficientNames(series).get(0), effects[next], errors[next]);
            }
        }
    }

    /** JDemetra+'s constant is the mean of the differenced series. */
    private void addConstant(double value, double error) {
        if (!spec.isDifferenced()) {
            spec = spec.withMean(true);
            estimate("mean", value, error);
        } else if (spec.differences() + spec.seasonalDifferences() == 1) {
            int lag = spec.differences() == 1 ? 1 : series.period();
            spec = spec.withDrift(true);
            estimate("drift", value / lag, error / lag);
        } else {
            double[] curve = new double[series.length()];
            Arrays.fill(curve, 1);
            for (int i = 0; i < spec.differences() + spec.seasonalDifferences(); i++) {
                int lag = i < spec.differences() ? 1 : series.period();
                for (int t = lag; t < curve.length; t++) {
                    curve[t] += curve[t - lag];
                }
            }
            spec = spec.plus(column("constant", curve));
            estimate("constant", value, error);
        }
    }

    /** Returns Residua's own outlier if it is the same, so that the checks know of it, and otherwise JDemetra+'s column. */
    private Regressor term(ITsVariable variable, int index, double[] values) {
        if (variable instanceof IOutlierVariable outlier) {
            int position = span.search(outlier.getPosition());
            if (position >= 0 && position + 1 < values.length) {
                String date = series.label(position);
                if (outlier instanceof TransitoryChange) {
                    double decay = values[position + 1];
                    return Math.abs(decay - OutlierType.defaultDecay(series.period())) < ROUNDING
                            ? Regressor.outlier(OutlierType.TC, date)
                            : Regressor.temporaryChange(date, decay);
                }
                // A level shift may run from −1 to 0, which is the same as from 0 to 1 only after differencing.
                if (outlier.getCode().equals("AO") || (outlier.getCode().equals("LS") && spec.isDifferenced())) {
                    return Regressor.outlier(OutlierType.valueOf(outlier.getCode()), date);
                }
            }
        }
        String label = variable.getItemDescription(index, span.getFrequency());
        return column("jd_" + label.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '_'), values);
    }

    /** What JDemetra+ takes out before it estimates, such as the length of February and fixed effects, is held at 1. */
    private void addPriorAdjustment() {
        double[] adjusted = description.getY();
        double[] prior = spec.transform().apply(series);
        Arrays.setAll(prior, t -> Double.isNaN(prior[t]) ? 0 : prior[t] - adjusted[t]);
        if (Arrays.stream(prior).anyMatch(value -> Math.abs(value) > ROUNDING)) {
            spec = spec.plus(column("prior", prior)).withFixed("prior", 1);
        }
    }

    private Regressor column(String name, double[] values) {
        if (series.covariate(name).isPresent()) {
            throw new ResiduaException("two regressors are both described as " + name);
        }
        series = series.withCovariate(name, values);
        return Regressor.column(name);
    }

    private void estimate(String name, double value, double standardError) {
        estimates.put(name, value);
        standardErrors.put(name, standardError);
    }
}
