import org.jspecify.annotations.NullMarked;

/** Reports on diagnoses, improvements and other analyses, as text, Markdown, JSON, CSV or HTML. */
@NullMarked
module dev.residua.report {
    requires transitive dev.residua.core;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;

    exports dev.residua.report;
}
