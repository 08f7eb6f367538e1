package dev.residua.spark;

import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Makes the keys of two tables comparable, though writing a table and reading it back changes how they are described. */
final class KeyTypes {
    private KeyTypes() {}

    /** Returns the type with nulls allowed at every depth, and without the metadata of its fields. */
    static DataType plain(DataType type) {
        if (type instanceof StructType struct) {
            StructType fields = new StructType();
            for (StructField field : struct.fields()) {
                fields = fields.add(field.name(), plain(field.dataType()));
            }
            return fields;
        }
        if (type instanceof ArrayType array) {
            return DataTypes.createArrayType(plain(array.elementType()));
        }
        if (type instanceof MapType map) {
            return DataTypes.createMapType(plain(map.keyType()), plain(map.valueType()));
        }
        return type;
    }
}
