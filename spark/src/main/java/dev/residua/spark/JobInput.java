package dev.residua.spark;

import com.google.common.base.Throwables;
import dev.residua.core.ResiduaException;
import dev.residua.io.dialect.Delimiter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Reads the table of {@link SparkJob} with Spark's own readers. */
final class JobInput {
    private static final Pattern TEXT = Pattern.compile("(?i)\\.(csv|tsv|txt)(\\.(gz|bz2))?$");

    private JobInput() {}

    static Dataset<Row> read(SparkSession spark, JobOptions options) {
        try {
            return table(spark, options);
        } catch (Exception failure) {
            // Scala throws checked exceptions undeclared.
            if (failure instanceof SparkThrowable) {
                String reason = String.valueOf(Throwables.getRootCause(failure).getMessage());
                throw new ResiduaException(
                        "cannot read " + options.input() + " as Parquet or CSV: "
                                + reason.lines().findFirst().orElse(""),
                        failure);
            }
            throw failure;
        }
    }

    private static Dataset<Row> table(SparkSession spark, JobOptions options) {
        // A folder is known by the names of its files.
        String[] files = spark.read()
                .format("binaryFile")
                .option("recursiveFileLookup", true)
                .load(options.input())
                .inputFiles();
        if (files.length == 0) {
            throw new ResiduaException(options.input() + " holds no data");
        }
        if (options.delimiter().isEmpty() && !TEXT.matcher(files[0]).find()) {
            if (options.missing().isPresent() || options.encoding().isPresent()) {
                throw new ResiduaException("on Spark, --missing and --encoding apply only to CSV");
            }
            return spark.read().parquet(options.input());
        }
        boolean tabbed = files[0].toLowerCase(Locale.ROOT).matches(".*\\.tsv(\\.\\w+)?");
        Delimiter delimiter = options.delimiter().orElse(tabbed ? Delimiter.TAB : Delimiter.COMMA);
        // A time that is written without a zone stays as it is written.
        spark.conf().set("spark.sql.timestampType", "TIMESTAMP_NTZ");
        StructType inferred = csv(spark, delimiter, options)
                .option("inferSchema", true)
                .csv(options.input())
                .schema();
        // As numbers, the keys 007 and 7 would be one series.
        List<String> keys = options.keys(List.of(inferred.fieldNames()));
        StructField[] fields = Arrays.stream(inferred.fields())
                .map(field -> keys.contains(field.name())
                        ? DataTypes.createStructField(field.name(), DataTypes.StringType, true)
                        : field)
                .toArray(StructField[]::new);
        return csv(spark, delimiter, options).schema(new StructType(fields)).csv(options.input());
    }

    private static DataFrameReader csv(SparkSession spark, Delimiter delimiter, JobOptions options) {
        Optional<String> missing = options.missing().filter(code -> !code.equals("none"));
        return spark.read()
                .option("header", true)
                // Otherwise a file whose columns are in another order is read by position.
                .option("enforceSchema", false)
                .option("escape", "\"")
                .option("sep", separator(delimiter))
                .option("nullValue", missing.orElse(""))
                .option("encoding", options.encoding().orElse("UTF-8"));
    }

    private static String separator(Delimiter delimiter) {
        return switch (delimiter) {
            case COMMA -> ",";
            case SEMICOLON -> ";";
            case TAB -> "\t";
            case PIPE -> "|";
            default -> throw new ResiduaException("on Spark, --delimiter takes comma, semicolon, tab or pipe");
        };
    }
}
