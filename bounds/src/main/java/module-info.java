import org.jspecify.annotations.NullMarked;

/** Checks that the model suits a series that cannot take every value: counts, closures, shares and running totals. */
@NullMarked
module dev.residua.bounds {
    requires transitive dev.residua.core;

    exports dev.residua.bounds;

    provides dev.residua.core.check.DiagnosticCheck with
            dev.residua.bounds.RunningTotal,
            dev.residua.bounds.InactiveSpan,
            dev.residua.bounds.FixedZeros,
            dev.residua.bounds.LowCounts,
            dev.residua.bounds.BoundedRange;
}
