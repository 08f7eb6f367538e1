package dev.residua.report.outline;

/** How much a brief report has room for, from the most to the least. Its warnings and its model are never cut. */
public enum Room {
    AMPLE(3),
    THREE_ACTIONS(3),
    TWO_ACTIONS(2),
    ONE_ACTION(1);

    private final int actions;

    Room(int actions) {
        this.actions = actions;
    }

    int actions() {
        return actions;
    }

    /** The table of outliers and the charts of faults only back the advice, so they are the first to go. */
    boolean holdsExhibits() {
        return this == AMPLE;
    }
}
