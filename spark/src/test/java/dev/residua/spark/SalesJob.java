package dev.residua.spark;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job of the manual, which {@link ClusterIT} submits. */
public final class SalesJob {
    private SalesJob() {}

    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().appName("sales").getOrCreate();
        Dataset<Row> sales =
                spark.read().schema("store string, month date, sales double").csv(args[0]);
        Dataset<Row> results = SparkDiagnostics.by("store")
                .withDates("month", Frequency.MONTHLY)
                .withValue("sales")
                .withModel(ModelSpec.parse("(0 1 1)(0 1 1) log"))
                .withDiagnostics(diagnostics -> diagnostics.withReplicates(199))
                .run(sales);
        results.write().json(args[1]);
        spark.stop();
    }
}
