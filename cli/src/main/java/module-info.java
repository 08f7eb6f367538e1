import org.jspecify.annotations.NullMarked;

/** The {@code residua} command. It exports nothing: the libraries are the API. */
@NullMarked
module dev.residua.cli {
    requires static org.jspecify;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires dev.residua.core;
    requires dev.residua.forecast;
    requires dev.residua.io;
    requires dev.residua.overfitting;
    requires dev.residua.report;
    requires info.picocli;
    requires org.apache.logging.log4j;

    uses dev.residua.io.table.TableFormat;

    opens dev.residua.cli to
            info.picocli;
}
