package org.involute.perm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.involute.Published;
import org.involute.RandomClasses;
import org.involute.sequence.Terms;
import org.junit.jupiter.api.Test;

class BruteForceTest {
    @Test
    void listsExactlyThePermutationsThatMeetTheDefinition() {
        List<Permutation> all = Permutation.all(6);
        assertThat(all).hasSize(720).doesNotHaveDuplicates();
        for (PatternClass c : RandomClasses.of(1, 30, 4)) {
            List<Permutation> members = new ArrayList<>();
            BruteForce.forEach(c, 6, members::add);
            members.sort(null);
            assertThat(members)
                    .as("%s", c)
                    .isEqualTo(all.stream().filter(c::contains).toList());
        }
    }

    @Test
    void startsEveryPublishedSequence() {
        for (Published published : Published.all()) {
            Terms counted = Terms.of(BruteForce.count(published.patternClass(), 7));
            for (int n = published.terms().offset(); n <= 7; n++) {
                assertThat(counted.get(n))
                        .as("%s at %d", published, n)
                        .isEqualTo(published.terms().get(n));
            }
        }
    }
}
