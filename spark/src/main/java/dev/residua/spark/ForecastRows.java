package dev.residua.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import dev.residua.core.exhibit.Summary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/** The schema and rows of forecasts: the columns of the command's table, and then what holds for the whole series. */
final class ForecastRows {
    private ForecastRows() {}

    static StructType schema(List<Double> coverages) {
        StructType schema =
                new StructType().add("time", StringType).add("step", LongType).add("forecast", DoubleType);
        for (double coverage : coverages) {
            String percent = BigDecimal.valueOf(coverage)
                    .movePointRight(2)
                    .stripTrailingZeros()
                    .toPlainString();
            schema = schema.add("lower" + percent, DoubleType).add("upper" + percent, DoubleType);
        }
        return schema.add("model", StringType)
                .add("verdict", StringType)
                .add("notes", createArrayType(StringType))
                .add("error", StringType)
                .add("inputNotes", createArrayType(StringType));
    }

    static List<Row> of(Row key, Summary forecasts, List<String> inputNotes) {
        String model = forecasts.model().map(fitted -> fitted.spec().toString()).orElse(null);
        String verdict = Objects.toString(forecasts.values().get("verdict"), null);
        return forecasts.tables().get(0).rows().stream()
                .map(cells -> cells.stream().map(cell -> cell.orElse(null)).toArray())
                .map(cells -> ResultRows.keyed(
                        ResultRows.keyed(key, cells),
                        model,
                        verdict,
                        CollectionConverters.asScala(forecasts.notes()),
                        null,
                        CollectionConverters.asScala(inputNotes)))
                .toList();
    }
}
