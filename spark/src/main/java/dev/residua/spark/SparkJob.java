package dev.residua.spark;

import dev.residua.core.ResiduaException;
import java.util.List;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The main class of the bundle. It runs {@code check}, {@code improve} or {@code forecast} on a table in Parquet or CSV,
 * with the options of the {@code residua} command, and writes Parquet.
 *
 * @since 1.2.0
 */
@SuppressWarnings("checkstyle:quietLibrary") // This is a program.
public final class SparkJob {
    private static final int BAD_INPUT = 2;

    private SparkJob() {}

    /** Runs the job. Bad input ends the process with a message and the status 2. */
    public static void main(String[] arguments) {
        List<String> words = List.of(arguments);
        if (words.contains("--help") || words.contains("-h")) {
            System.out.println(JobOptions.help());
            return;
        }
        try {
            JobOptions options = new JobOptions(words);
            SparkSession spark = SparkSession.builder().getOrCreate();
            try {
                System.out.println(run(spark, options));
            } finally {
                spark.stop();
            }
        } catch (ResiduaException refusal) {
            System.err.println("residua: " + refusal.getMessage());
            System.exit(BAD_INPUT);
        }
    }

    /** Writes the results, and returns a sentence about them. */
    static String run(SparkSession spark, JobOptions options) {
        try {
            options.applyTo(JobInput.read(spark, options)).write().parquet(options.output());
        } catch (Exception failure) {
            // Scala throws this checked exception undeclared, as for an output that exists.
            if (failure instanceof AnalysisException refusal) {
                throw new ResiduaException(refusal.getSimpleMessage(), refusal);
            }
            throw failure;
        }
        Dataset<Row> written = spark.read().parquet(options.output());
        Dataset<Row> errors = written.select("error").where("error is not null");
        long failed = errors.count();
        return "Wrote " + options.output() + "."
                + (failed == 0
                        ? ""
                        : " " + failed + " series failed, as the column 'error' says. One of them: "
                                + errors.head().getString(0));
    }
}
