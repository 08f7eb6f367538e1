package dev.residua.io.cells;

/** The stretch of time that a date's spelling names, from the coarsest to the finest. */
public enum Grain {
    YEAR("years"),
    HALF("half-years"),
    QUARTER("quarters"),
    MONTH("months"),
    WEEK("weeks"),
    DAY("days");

    public final String plural;

    Grain(String plural) {
        this.plural = plural;
    }
}
