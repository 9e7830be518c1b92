package org.involute.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.involute.Published;
import org.involute.asymptotics.Verdict.Model;
import org.involute.sequence.Terms;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private static Verdict verdict(Terms terms) {
        return Analyzer.of(terms).withThreads(1).verdict();
    }

    private static void assertCovers(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.covers(truth)).as("%s covers %s", estimate, truth).isTrue();
        assertThat(estimate.error()).isLessThan(largestError);
    }

    private static void assertPowerLaw(Terms terms, double mu, double g) {
        Verdict verdict = verdict(terms);
        assertThat(verdict.model()).isEqualTo(Model.POWER_LAW);
        assertCovers(verdict.mu(), mu, 1e-3);
        assertCovers(verdict.g(), g, 1e-2);
    }

    private static void assertStretched(Terms terms, double mu, double sigma, double mu1, double g) {
        Verdict verdict = verdict(terms);
        assertThat(verdict.model()).isEqualTo(Model.STRETCHED_EXPONENTIAL);
        assertThat(verdict.sigma()).isEqualTo(sigma);
        assertCovers(verdict.mu(), mu, mu / 50);
        assertCovers(verdict.mu1(), mu1, mu1);
        assertCovers(verdict.g(), g, 2);
    }

    @Test
    void findsThePublishedPowerLaws() {
        assertPowerLaw(KnownSeries.get("A002931"), 1 / 0.143680629269, -2.5);
        assertPowerLaw(KnownSeries.get("A001411"), 2.63815853035, 11 / 32.0);
        assertPowerLaw(KnownSeries.get("A005802"), 9, -4);
        assertPowerLaw(KnownSeries.get("A022558"), 8, -2.5);
        assertPowerLaw(KnownSeries.get("A121704"), Math.sqrt(2) + Math.sqrt(3), -1.5);
        assertPowerLaw(KnownSeries.get("A005700"), 4, -5);
    }

    @Test
    void findsThePublishedStretchedExponentials() {
        assertStretched(KnownSeries.get("A000041"), 1, 0.5, Math.exp(Math.PI * Math.sqrt(2.0 / 3)), -1);
        assertStretched(KnownSeries.get("A061552"), 11.6, 0.5, 0.04, -1.1);
        assertStretched(KnownSeries.partitions(70, k -> k), 1, 2.0 / 3, 7.4592, -25.0 / 36);
        assertThat(verdict(KnownSeries.get("A230554")).model()).isEqualTo(Model.STRETCHED_EXPONENTIAL);
        assertThat(verdict(KnownSeries.get("A230556")).model()).isEqualTo(Model.STRETCHED_EXPONENTIAL);
    }

    @Test
    void tellsOtherKindsOfGrowth() {
        assertPowerLaw(KnownSeries.of(15, n -> BigInteger.valueOf(n).pow(3)), 1, 3);
        assertPowerLaw(KnownSeries.of(12, n -> BigInteger.TWO), 1, 0);
        assertThat(verdict(KnownSeries.get("A206736")).model()).isEqualTo(Model.FINITE);
        assertThat(verdict(KnownSeries.of(12, KnownSeries::factorial)).model()).isEqualTo(Model.SUPEREXPONENTIAL);
        assertThat(verdict(KnownSeries.bell(25)).model()).isEqualTo(Model.SUPEREXPONENTIAL);
        assertThat(Analyzer.of(KnownSeries.bell(25)).ofPatternClass().verdict().model())
                .isEqualTo(Model.UNDECIDED);
    }

    @Test
    void aPoleThatTheEquationHasAndTheSeriesLacksIsNotTheGrowthRate() {
        // (sqrt(1-4x) - 1/3) / (1 - 9x/2) is regular at 2/9. Times 3, at 2x, its coefficients are integers.
        List<BigInteger> a = new ArrayList<>(List.of(BigInteger.TWO));
        for (int n = 1; n < 40; n++) {
            BigInteger root = KnownSeries.catalan(n - 1).shiftLeft(n).multiply(BigInteger.valueOf(6));
            a.add(a.get(n - 1).multiply(BigInteger.valueOf(9)).subtract(root));
        }
        assertPowerLaw(Terms.of(a), 8, -1.5);
    }

    @Test
    void saysWhenTheTermsAreTooFew() {
        for (int n : List.of(0, 3, 9, 12, 20)) {
            Verdict verdict = verdict(KnownSeries.get("A061552").upTo(n));
            assertThat(verdict.model()).isEqualTo(Model.UNDECIDED);
            assertThat(String.join(" ", verdict.evidence())).containsIgnoringCase("too few");
        }
    }

    @Test
    void thePrimesAreNoExponentialPowerLaw() {
        Terms primes = Terms.of(Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime)
                .limit(200)
                .toList());
        assertThat(verdict(primes).model()).isEqualTo(Model.UNDECIDED);
    }

    @Test
    void refusesWhatIsNoCount() {
        assertThatThrownBy(() -> verdict(Terms.of(1, 2, -3, 4))).hasMessageContaining("n=2 is negative");
        assertThatThrownBy(() -> verdict(Terms.of(0, 0, 0))).hasMessageContaining("zero");
    }

    /** The test behind the figures on verdicts in docs/analysis.md, which it prints. */
    @Test
    @Tag("slow")
    void noPrefixOfAKnownSeriesGetsTheWrongModel() {
        Map<String, Model> truth = new LinkedHashMap<>();
        Published.all().stream()
                .filter(p -> !p.type().equals("open") && !p.oeis().equals("A206736"))
                .forEach(p -> truth.put(p.oeis(), Model.POWER_LAW));
        List.of("A001411", "A002931").forEach(oeis -> truth.put(oeis, Model.POWER_LAW));
        List.of("A000041", "A061552").forEach(oeis -> truth.put(oeis, Model.STRETCHED_EXPONENTIAL));
        int[] prefixes = new int[3];
        truth.forEach((oeis, model) -> {
            Terms terms = KnownSeries.get(oeis);
            Estimate best = verdict(terms).mu();
            for (int n = terms.offset() + 9; n <= terms.last(); n++) {
                Verdict verdict = verdict(terms.upTo(n));
                assertThat(verdict.model()).as("%s to n=%d", oeis, n).isIn(model, Model.UNDECIDED);
                prefixes[0]++;
                if (verdict.model() == model) {
                    prefixes[1]++;
                    prefixes[2] += verdict.mu().covers(best.value()) ? 1 : 0;
                }
            }
        });
        System.out.println(truth.size() + " series; prefixes, decided, covering mu: " + Arrays.toString(prefixes));
        assertThat(prefixes[2]).isGreaterThan(prefixes[1] * 9 / 10);
    }
}
