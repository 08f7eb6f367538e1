package dev.residua.io.saved;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A saved model, as {@code model.schema.json} describes it. Whatever it has once written must stay readable. */
public final class StoredModel {
    private static final String FORMAT = "residua-model";
    private static final int FIRST_VERSION = 1;
    private static final int LATEST_VERSION = 2;

    private StoredModel() {}

    public static Fields write(FittedModel fitted) {
        // Applying it states the breaks that were found, so that reading never depends on how they are searched for.
        FittedModel model =
                fitted.spec().variance().equals(Variance.breaks()) ? fitted.applyTo(fitted.series()) : fitted;
        List<Fields> coefficients = new ArrayList<>();
        for (Coefficient each : model.coefficients()) {
            if (each.origin() != Coefficient.Origin.DERIVED) {
                Fields fields = new Fields().put("name", each.name()).put("estimate", each.estimate());
                each.standardError().ifPresent(error -> fields.put("standardError", error));
                coefficients.add(fields);
            }
        }
        List<String> free = model.freeCoefficientNames();
        List<double[]> rows = free.stream()
                .map(row -> free.stream()
                        .mapToDouble(column -> model.covariance(row, column).orElse(Double.NaN))
                        .toArray())
                .toList();
        return new Fields()
                .put("format", FORMAT)
                .put("formatVersion", needsSecondFormat(model) ? LATEST_VERSION : FIRST_VERSION)
                .put("model", model.spec().toString())
                .put("coefficients", coefficients)
                .put("covariance", new Fields().put("names", free).put("rows", rows))
                .put("sigma2", model.sigma2())
                .put("converged", model.converged())
                .put("series", StoredSeries.write(model.series().asRecorded()));
    }

    /** Release 1.1 would misread these models, and still opens every other. */
    private static boolean needsSecondFormat(FittedModel model) {
        ModelSpec spec = model.spec();
        boolean isBounded = spec.transform().isLogit()
                || spec.shocks() == Shocks.COUNTS
                || spec.isRunningTotal()
                || !spec.closures().isEmpty();
        return isBounded
                || StoredSeries.needsSecondFormat(model.series())
                || !TransferFunction.in(spec).isEmpty();
    }

    /** Returns the name of the series, once the object is known to be a model that this release can read. */
    public static String name(Fields fields) {
        if (!FORMAT.equals(fields.all().get("format"))) {
            throw new ResiduaException("it is not a file of saved models, such as --save writes");
        }
        int version = fields.whole("formatVersion");
        if (version < FIRST_VERSION || version > LATEST_VERSION) {
            throw new ResiduaException("it has a model in format " + version + ", but this release reads formats "
                    + FIRST_VERSION + " and " + LATEST_VERSION
                    + (version > LATEST_VERSION ? "; use a newer Residua" : ""));
        }
        return fields.object("series").text("name");
    }

    public static String notation(Fields fields) {
        return fields.text("model");
    }

    public static FittedModel read(Fields fields, ModelSpec spec) {
        TimeSeries series = spec.prepare(StoredSeries.read(fields.object("series")));
        for (Regressor regressor : spec.regressors()) {
            if (regressor.kind() == Regressor.Kind.COLUMN
                    && !series.covariateNames().containsAll(regressor.coefficientNames(series))) {
                throw new ResiduaException("it needs the regressor " + regressor
                        + ", which no loaded plugin provides and no stored column holds");
            }
        }
        FittedModel.Builder builder = FittedModel.builder(series, spec);
        List<String> stored = new ArrayList<>();
        for (Fields each : fields.list("coefficients", Fields.class)) {
            stored.add(each.text("name"));
            builder.coefficient(
                    each.text("name"),
                    each.number("estimate"),
                    each.has("standardError") ? each.number("standardError") : Double.NaN);
        }
        List<String> free = new ArrayList<>(spec.coefficientNames(series));
        free.removeAll(spec.fixed().keySet());
        double[][] covariance = covariance(fields.object("covariance"), free);
        FittedModel model = builder.covariance(() -> covariance)
                .sigma2(fields.number("sigma2"))
                .converged(fields.flag("converged"))
                .build();
        if (spec.modelsShocks()) {
            requireAll(model, stored);
        }
        return model;
    }

    /** A coefficient of the shocks that is left out would be estimated again without a word. */
    private static void requireAll(FittedModel model, List<String> stored) {
        for (Coefficient each : model.coefficients()) {
            if (each.origin() == Coefficient.Origin.ESTIMATED && !stored.contains(each.name())) {
                throw new ResiduaException("the coefficient " + each.name() + " is missing");
            }
        }
    }

    private static double[][] covariance(Fields fields, List<String> free) {
        List<String> names = fields.list("names", String.class);
        List<double[]> rows = fields.list("rows", double[].class);
        int size = free.size();
        if (names.size() != size
                || !names.containsAll(free)
                || rows.size() != size
                || rows.stream().anyMatch(row -> row.length != size)) {
            throw new ResiduaException("the covariance must be a square matrix for " + free);
        }
        int[] places = free.stream().mapToInt(names::indexOf).toArray();
        return Arrays.stream(places)
                .mapToObj(row -> Arrays.stream(places)
                        .mapToDouble(column -> rows.get(row)[column])
                        .toArray())
                .toArray(double[][]::new);
    }
}
