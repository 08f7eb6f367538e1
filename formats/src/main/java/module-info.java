import org.jspecify.annotations.NullMarked;

/** Adds Parquet and {@code .xls} to the files that {@code dev.residua.io} reads. It exports nothing. */
@NullMarked
module dev.residua.formats {
    requires com.google.common;
    requires dev.residua.io;
    requires jdk.unsupported;
    requires org.apache.poi.poi;
    requires org.slf4j;

    provides dev.residua.io.table.TableFormat with
            dev.residua.formats.parquet.ParquetFormat,
            dev.residua.formats.xls.XlsFormat;
}
