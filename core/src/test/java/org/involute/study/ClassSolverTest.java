package org.involute.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import org.involute.Published;
import org.involute.algebra.Solution;
import org.involute.perm.Kind;
import org.involute.perm.PatternClass;
import org.involute.run.Budget;
import org.involute.sequence.Terms;
import org.involute.tiling.explore.Explorer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassSolverTest {
    private static final Budget FREE = Budget.unlimited();

    private static Solution provePublished(String oeis) {
        Published published = Published.get(oeis);
        Solution solution = ClassSolver.of(published.patternClass()).solve().solutionOrThrow();
        assertThat(solution.isProved()).isTrue();
        assertThat(solution.type()).hasToString(published.type());
        Terms terms = published.terms();
        assertThat(solution.terms(terms.last(), FREE).values())
                .endsWith(terms.values().toArray(new BigInteger[0]));
        return solution;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A230555 | 2.65897 | (2 - 5*x + x^2 - 2*x^3 + x*(1 - x)*sqrt(1 - 4*x^2))/(2*(1 - x)*(1 - 2*x - x^2 - 2*x^3))
            A230551 | 2.53041 | (1 - 2*x - 5*x^2 + 8*x^3 + 3*x^4 + 2*x^5 + x^4*sqrt(1 - 4*x^2))/((1 - x)*(1 - 2*x - 6*x^2 + 8*x^3 + 8*x^4 + 4*x^5))
            """)
    void provesThePapersTheoremsAsTheyArePrinted(String oeis, double growth, String closedForm) {
        Solution solution = provePublished(oeis);
        assertThat(solution.closedForm().text()).isEqualTo(closedForm);
        assertThat(solution.growthRate().value()).isCloseTo(growth, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A121704", "A230553", "A085583", "A155069"})
    void provesPublishedClasses(String oeis) {
        assertThat(provePublished(oeis).steps()).isNotEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"A001006", "A230552", "A206736", "A032351"})
    void provesHarderPublishedClasses(String oeis) {
        assertThat(provePublished(oeis).steps()).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1234,3412", "3412,4321", "123,321", "1"})
    void theAutomatonAndASpecificationProveTheSameSeries(String basis) {
        PatternClass patternClass = PatternClass.involutions(basis);
        ClassSolver.Outcome closed = ClassSolver.of(patternClass).solve();
        assertThat(closed.solutionOrThrow().evidence().method()).contains("automaton");
        assertThat(ClassSolver.of(Explorer.of(patternClass).explore())
                        .solve()
                        .solutionOrThrow()
                        .isSameSeriesAs(closed.solution()))
                .isTrue();
    }

    @Tag("slow")
    @Test
    void aClassThatIsNotAlgebraicIsGuessedEvenWithoutATimeLimit() {
        Solution solution = ClassSolver.of(PatternClass.of(Kind.PERMUTATIONS, "1234"))
                .solve()
                .solutionOrThrow();
        assertThat(solution.status()).isEqualTo(Solution.Status.GUESSED);
        assertThat(solution.type()).isEqualTo(Solution.Type.D_FINITE);
    }

    @Test
    void anOpenClassGivesItsObstacles() {
        ClassSolver.Outcome outcome = ClassSolver.of(PatternClass.involutions("1324"))
                .withBudget(Budget.ofSeconds(0.5))
                .solve();
        assertThat(outcome.solution()).isNull();
        assertThat(outcome.obstacles()).isNotEmpty();
    }
}
