import org.jspecify.annotations.NullMarked;

/** Tests a check against the contract of the SPI, and measures its size and power by simulation. */
@NullMarked
@SuppressWarnings("requires-automatic") // Commons Math 3 has no module descriptor.
module dev.residua.testkit {
    requires transitive dev.residua.core;
    requires com.google.common;
    requires commons.math3;
    requires net.jqwik.api;
    requires org.junit.jupiter.api;

    exports dev.residua.testkit;

    uses dev.residua.core.model.ModelEstimator;
}
