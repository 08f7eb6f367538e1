import org.jspecify.annotations.NullMarked;

/** Reads series from delimited text and workbooks. */
@NullMarked
module dev.residua.io {
    requires transitive dev.residua.core;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires org.dhatim.fastexcel.reader;

    exports dev.residua.io;
    exports dev.residua.io.dialect;
}
