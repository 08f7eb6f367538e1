package dev.residua.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import dev.residua.core.model.FittedModel;
import dev.residua.forecast.Monitoring;
import dev.residua.io.ModelFile;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/** The schemas and rows of saved models, and of monitoring them. */
final class ModelRows {
    static final String TEXT = "savedModel";
    static final StructType SAVED =
            new StructType().add("model", StringType).add(TEXT, StringType).add("error", StringType);
    static final StructType MONITORED = new StructType()
            .add("action", StringType)
            .add("pValue", DoubleType)
            .add("finding", StringType)
            .add("newValues", IntegerType)
            .add("unusualTimes", createArrayType(StringType))
            .add("revisedValues", IntegerType)
            .add("error", StringType)
            .add("inputNotes", createArrayType(StringType));

    private ModelRows() {}

    /** JSON has line breaks only as layout, and without them the column can be written as a file of a model a line. */
    static Row saved(Row key, FittedModel model) {
        return ResultRows.keyed(
                key, model.spec().toString(), ModelFile.of(model).toJson().replaceAll("\n *", ""), null);
    }

    static Row monitored(Row key, Monitoring result, List<String> notes) {
        return ResultRows.keyed(
                key,
                result.action().toString(),
                result.pValue(),
                result.finding(),
                result.newCount(),
                CollectionConverters.asScala(result.unusualTimes()),
                result.revisedCount(),
                null,
                CollectionConverters.asScala(notes));
    }
}
