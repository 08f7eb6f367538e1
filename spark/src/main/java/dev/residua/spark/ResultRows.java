package dev.residua.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import dev.residua.core.Advice;
import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Gain;
import dev.residua.core.Improvement;
import dev.residua.core.ResiduaException;
import dev.residua.core.check.Outlier;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** The schema of the results and the rows that fill it. Fields are named as in the JSON reports. */
final class ResultRows {
    private static final StructType COEFFICIENT =
            new StructType().add("name", StringType).add("estimate", DoubleType).add("standardError", DoubleType);
    private static final StructType CHECK = new StructType()
            .add("id", StringType)
            .add("family", StringType)
            .add("status", StringType)
            .add("finding", StringType)
            .add("statistic", DoubleType)
            .add("pValue", DoubleType)
            .add("adjustedPValue", DoubleType);
    private static final StructType OUTLIER = new StructType()
            .add("type", StringType)
            .add("index", IntegerType)
            .add("time", StringType)
            .add("estimate", DoubleType)
            .add("tValue", DoubleType);
    private static final StructType GAIN = new StructType()
            .add("text", StringType)
            .add("errorReduction", DoubleType)
            .add("coverageError", DoubleType)
            .add("negligible", BooleanType)
            .add("overall", DoubleType);
    private static final StructType ADVICE = new StructType()
            .add("cause", StringType)
            .add("text", StringType)
            .add("model", StringType)
            .add("span", StringType)
            .add("gain", GAIN);
    static final StructType RESULT = new StructType()
            .add("n", IntegerType)
            .add("model", StringType)
            .add("verdict", StringType)
            .add("pValue", DoubleType)
            .add("coefficients", createArrayType(COEFFICIENT))
            .add("checks", createArrayType(CHECK))
            .add("outliers", createArrayType(OUTLIER))
            .add("advice", createArrayType(ADVICE))
            .add("error", StringType)
            .add("lostChecks", createArrayType(StringType))
            .add("problems", createArrayType(StringType))
            .add("verdictIsMaterial", BooleanType)
            .add("inputNotes", createArrayType(StringType));

    private static final StructType STEP = new StructType()
            .add("cause", StringType)
            .add("text", StringType)
            .add("evidence", StringType)
            .add("model", StringType)
            .add("verdict", StringType);
    static final StructType IMPROVED = RESULT.add("initialModel", StringType)
            .add("initialVerdict", StringType)
            .add("steps", createArrayType(STEP))
            .add("conclusion", StringType);

    private ResultRows() {}

    /** Returns the keys, under their own names and with the types of {@code keyFields}, and then the results. */
    static StructType schema(List<String> keys, StructField[] keyFields, StructType results) {
        StructType schema = new StructType();
        for (int i = 0; i < keyFields.length; i++) {
            String key = keys.get(i);
            if (Arrays.stream(results.fieldNames()).anyMatch(key::equalsIgnoreCase)) {
                throw new ResiduaException("the results have a column '" + key + "' of their own: rename that key");
            }
            schema = schema.add(key, keyFields[i].dataType(), keyFields[i].nullable());
        }
        for (StructField field : results.fields()) {
            schema = schema.add(field);
        }
        return schema;
    }

    static Row of(Row key, Diagnosis diagnosis, List<String> notes) {
        TimeSeries series = diagnosis.series();
        FittedModel model = diagnosis.model().orElseThrow();
        return keyed(
                key,
                series.length(),
                model.spec().toString(),
                diagnosis.verdict().toString(),
                boxed(diagnosis.verdict().pValue()),
                array(model.coefficients(), ResultRows::coefficient),
                array(diagnosis.checks(), ResultRows::check),
                array(diagnosis.outliers(), each -> outlier(each, series)),
                array(diagnosis.advice(), ResultRows::advice),
                null,
                CollectionConverters.asScala(diagnosis.verdict().lostChecks()),
                CollectionConverters.asScala(diagnosis.problems()),
                diagnosis.verdict().isMaterial(),
                CollectionConverters.asScala(notes));
    }

    static Row improved(Row key, Improvement improvement, List<String> notes) {
        return keyed(
                of(key, improvement.result(), notes),
                model(improvement.initial()),
                improvement.initial().verdict().toString(),
                array(improvement.steps(), ResultRows::step),
                improvement.conclusion());
    }

    private static Row step(Improvement.Step step) {
        return RowFactory.create(
                step.advice().causeId(),
                step.advice().text(),
                step.evidence(),
                model(step.diagnosis()),
                step.diagnosis().verdict().toString());
    }

    private static String model(Diagnosis diagnosis) {
        return diagnosis.model().orElseThrow().spec().toString();
    }

    static Row failed(Row key, StructType results, String error) {
        Object[] cells = new Object[results.size()];
        cells[results.fieldIndex("error")] = error;
        return keyed(key, cells);
    }

    private static Row coefficient(Coefficient coefficient) {
        return RowFactory.create(coefficient.name(), coefficient.estimate(), boxed(coefficient.standardError()));
    }

    private static Row check(CheckOutcome check) {
        return RowFactory.create(
                check.info().id(),
                check.info().family(),
                word(check.status()),
                check.result().finding(),
                boxed(check.result().statistic()),
                boxed(check.pValue()),
                boxed(check.adjustedPValue()));
    }

    private static Row outlier(Outlier outlier, TimeSeries series) {
        String date =
                series.timeline().map(dates -> dates.label(outlier.index())).orElse(null);
        return RowFactory.create(
                outlier.type().name(), outlier.index() + 1, date, outlier.estimate(), outlier.tValue());
    }

    private static Row advice(Advice advice) {
        return RowFactory.create(
                advice.causeId(),
                advice.text(),
                advice.model().map(Object::toString).orElse(null),
                advice.span().map(Object::toString).orElse(null),
                advice.gain().map(ResultRows::gain).orElse(null));
    }

    private static Row gain(Gain gain) {
        return RowFactory.create(
                gain.text(),
                boxed(gain.errorReduction()),
                boxed(gain.coverageError()),
                gain.isNegligible(),
                boxed(gain.overall()));
    }

    /** Spark's row encoder takes only Scala's sequences for arrays. */
    private static <T> Seq<Row> array(List<T> items, Function<T, Row> toRow) {
        return CollectionConverters.asScala(items.stream().map(toRow).toList());
    }

    static Row keyed(Row key, @Nullable Object... results) {
        Object[] cells = new Object[key.size() + results.length];
        Arrays.setAll(cells, i -> i < key.size() ? key.get(i) : results[i - key.size()]);
        return RowFactory.create(cells);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static @Nullable Double boxed(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
