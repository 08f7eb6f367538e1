package dev.residua.spark;

import dev.residua.core.ResiduaException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/** Checks the user's columns on the driver, and brings them into the one layout that tasks read. */
final class InputColumns {
    private static final Set<DataType> WHOLE =
            Set.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

    private final Dataset<Row> data;

    InputColumns(Dataset<Row> data) {
        this.data = data;
    }

    /** Returns the keys, the time as {@link Observation} reads it, then the value and the regressors as doubles. */
    Dataset<Row> select(List<String> keys, TimeAxis time, String value, List<String> regressors) {
        List<Column> columns = new ArrayList<>();
        keys.forEach(key -> columns.add(column(key)));
        columns.add(time(time));
        columns.add(numeric(value));
        regressors.forEach(name -> columns.add(numeric(name)));
        Column[] renamed = new Column[columns.size()];
        Arrays.setAll(renamed, i -> columns.get(i).as("c" + i));
        return data.select(renamed);
    }

    /** Returns the table with its first columns, which are keys, in their {@linkplain KeyTypes#plain plain} types. */
    static Dataset<Row> withPlainKeys(Dataset<Row> selected, int keyCount) {
        StructField[] fields = selected.schema().fields();
        Column[] columns = new Column[fields.length];
        for (int i = 0; i < fields.length; i++) {
            Column column = selected.col(fields[i].name());
            columns[i] = i < keyCount ? plainKey(column, fields[i].dataType(), i) : column;
        }
        return selected.select(columns);
    }

    /** A condition without an alternative makes the column itself nullable, which a cast does not. */
    private static Column plainKey(Column key, DataType type, int index) {
        return functions.when(key.isNotNull(), key.cast(KeyTypes.plain(type))).as("c" + index, Metadata.empty());
    }

    /** Returns the keys, which must have these plain types, and then the text of each model. */
    Dataset<Row> selectModels(List<String> keys, StructField[] keyFields) {
        Column[] columns = new Column[keys.size() + 1];
        for (int i = 0; i < keyFields.length; i++) {
            String key = keys.get(i);
            DataType wanted = keyFields[i].dataType();
            columns[i] = plainKey(column(key), wanted, i);
            require(KeyTypes.plain(type(key)).equals(wanted), key, "keys of type " + wanted.simpleString());
        }
        columns[keys.size()] = column(ModelRows.TEXT).as("text");
        require(type(ModelRows.TEXT).equals(DataTypes.StringType), ModelRows.TEXT, "text");
        return data.select(columns);
    }

    private Column time(TimeAxis time) {
        String name = time.column();
        Column column = column(name);
        DataType type = type(name);
        if (!time.dated()) {
            if (time.rules().changeRows()) {
                throw new ResiduaException("withAggregation and withFill need dates; call withDates");
            }
            require(WHOLE.contains(type), name, "whole numbers; for dates, call withDates");
            return column.cast(DataTypes.LongType);
        }
        if (type.equals(DataTypes.TimestampType)) {
            // The second is the time on the session's clock, which is what Spark read if it inferred the type from
            // text.
            return functions.struct(
                    functions.unix_seconds(column).as("utc"),
                    column.cast(DataTypes.TimestampNTZType).as("local"));
        }
        require(
                type.equals(DataTypes.DateType) || type.equals(DataTypes.TimestampNTZType),
                name,
                "dates or timestamps; convert it with to_date or to_timestamp_ntz");
        return column.cast(DataTypes.TimestampNTZType);
    }

    private Column numeric(String name) {
        Column column = column(name);
        require(type(name) instanceof NumericType, name, "numbers");
        return column.cast(DataTypes.DoubleType);
    }

    Column column(String name) {
        List<String> names = List.of(data.columns());
        if (!names.contains(name)) {
            throw new ResiduaException(
                    "there is no column '" + name + "'; the columns are " + String.join(", ", names));
        }
        // Quoted, or Spark would read a dot as a field of a struct.
        return data.col("`" + name.replace("`", "``") + "`");
    }

    DataType type(String name) {
        column(name);
        return data.schema().apply(name).dataType();
    }

    private void require(boolean suits, String name, String wanted) {
        if (!suits) {
            throw new ResiduaException(
                    "the column '" + name + "' is of type " + type(name).simpleString() + ", but must hold " + wanted);
        }
    }
}
