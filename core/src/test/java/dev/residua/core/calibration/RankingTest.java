package dev.residua.core.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.residua.core.check.Role;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
    /** The log of a binomial share p of n has the variance (1 − p)/(np). */
    @Test
    void aRankIsABinomialShare() {
        Ranking ranking = new Ranking(Columns.even(20));
        assertEquals(0.2, ranking.pValue());
        assertEquals(0.2, ranking.tailPValue());
        assertEquals(0.8 / 20, ranking.logVariance(), 1e-12);
    }

    @Test
    void aMissingValueIsNoEvidenceAndNoRow() {
        Ranking ranking = new Ranking(new double[] {3, Double.NaN, 1, 2});
        assertEquals(1, ranking.tailProbability(1));
        assertEquals(1.0 / 3, ranking.pValue());
    }

    /** Rank 4 has gaps of 2/3 above and 2/4 below, so it lies 4/7 of the way from rank 3 to rank 5. */
    @Test
    void aRankShiftsTowardItsNearerNeighbour() {
        assertEquals((3.5 + 4.0 / 7) / 20, new Ranking(Columns.exponential(20, 12)).tailProbability(3), 1e-12);
    }

    /** Rank 3 shifts to 3.1 in the same way. The scale comes from the gaps below rank 2 and on to half the rows. */
    @ParameterizedTest
    @ValueSource(ints = {8, 20})
    void theFittedTailOfAnExponentialIsThatExponential(int rows) {
        Ranking ranking = new Ranking(Columns.exponential(rows, 12));
        assertEquals(1, ranking.tailProbability(0) / (3.1 / rows * Math.exp(-12)), 1e-9);
        assertEquals(3.1 / rows * Math.pow(1 + 12.0 / 6, -6), ranking.tailPValue(), 1e-12);
        assertEquals(1.0 / 3 + 12 * 12 / (rows / 2.0 - 1), ranking.logVariance(), 1e-9);
    }

    @Test
    void sevenRowsAreTooFewForATail() {
        assertEquals(1.0 / 7, new Ranking(Columns.exponential(7, 12)).tailPValue());
    }

    /** At 5% of 100 rows, a check must beat rank 6. Its own log has the variance 0.8/20, and that quantile's 0.3/5. */
    @Test
    void theMarginIsTheLogRatioOfRanksOverItsStandardError() {
        MinP minP = new MinP(List.of(Columns.even(20)), new double[] {3}, new Role[] {Role.DEPENDENCE});
        assertEquals(Math.log(6.0 / 20) / Math.sqrt(0.04 + 0.06), minP.margin(Role.DEPENDENCE, 0.05), 1e-9);
    }
}
