package dev.residua.report.document;

import dev.residua.core.CheckOutcome;
import dev.residua.core.Verdict;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Status;

/** A word that judges. */
public record Badge(String word, Tone tone) {
    public static final Badge NONE = new Badge("", Tone.PLAIN);

    public static Badge of(Status status) {
        Tone tone = switch (status) {
            case FAIL, ERROR -> Tone.BAD;
            case WARN -> Tone.DOUBTFUL;
            case PASS -> Tone.GOOD;
            case INFO, SKIPPED -> Tone.NEUTRAL;
        };
        return new Badge(Words.of(status), tone);
    }

    public static Badge of(CheckOutcome check) {
        return isChance(check) ? new Badge("chance", Tone.NEUTRAL) : of(check.status());
    }

    public static Badge of(Verdict verdict) {
        if (verdict.pValue().isEmpty()) {
            return new Badge("no verdict", Tone.NEUTRAL);
        }
        return of(verdict.level(), verdict.isMaterial());
    }

    public static Badge of(Verdict.Level level, boolean isMaterial) {
        Tone tone = switch (level) {
            case INADEQUATE -> isMaterial ? Tone.BAD : Tone.DOUBTFUL;
            case CAUTION -> Tone.DOUBTFUL;
            case ADEQUATE -> Tone.GOOD;
        };
        return new Badge(Words.of(level), tone);
    }

    /** Whether a check objects when taken alone, but not once the number of checks is allowed for. A caveat stands anyway. */
    public static boolean isChance(CheckOutcome check) {
        return check.status() == Status.WARN
                && check.adjustedPValue().isPresent()
                && check.result().measure(Measure.CAVEAT).isEmpty();
    }
}
