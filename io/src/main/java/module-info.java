import org.jspecify.annotations.NullMarked;

/** Reads series from delimited text, workbooks and JSON. */
@NullMarked
module dev.residua.io {
    requires transitive dev.residua.core;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires com.ibm.icu;
    requires de.siegmar.fastcsv;
    requires java.xml;

    exports dev.residua.io;
    exports dev.residua.io.dialect;
    exports dev.residua.io.table;

    uses dev.residua.io.table.TableFormat;
}
