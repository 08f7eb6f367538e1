import org.jspecify.annotations.NullMarked;

/** The vocabulary of Residua, its services, and the discovery, running and calibration of checks. */
@NullMarked
@SuppressWarnings("requires-automatic") // Commons Math 3 has no module descriptor.
module dev.residua.core {
    requires static transitive org.jspecify;
    requires com.google.common;
    requires commons.math3;
    requires org.apache.logging.log4j;

    exports dev.residua.core;
    exports dev.residua.core.check;
    exports dev.residua.core.exhibit;
    exports dev.residua.core.math;
    exports dev.residua.core.model;
    exports dev.residua.core.series;

    uses dev.residua.core.check.DiagnosticCheck;
    uses dev.residua.core.model.ModelEstimator;
    uses dev.residua.core.model.RegressorProvider;
    uses org.apache.logging.log4j.spi.Provider;
}
