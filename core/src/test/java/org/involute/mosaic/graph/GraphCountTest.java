package org.involute.mosaic.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.involute.RandomClasses;
import org.involute.mosaic.MethodContract;
import org.involute.mosaic.plan.Method;
import org.involute.mosaic.plan.Rows;
import org.involute.mosaic.slot.BoxTable;
import org.involute.mosaic.work.CountJob;
import org.involute.mosaic.work.CountListener;
import org.involute.mosaic.work.Resources;
import org.involute.perm.BruteForce;
import org.involute.perm.PatternClass;
import org.involute.run.Budget;
import org.junit.jupiter.api.Test;

class GraphCountTest extends MethodContract {
    @Override
    protected Method method() {
        return GraphCount::run;
    }

    @Override
    protected Method withShortDigits() {
        return (job, table, expected, resources, listener) -> GraphCount.run(
                job, table, Grading.of(job.reach(), expected, resources.threads()), resources, listener, 3);
    }

    @Test
    void agreesWithBruteForceUnderAnyGrading() {
        Random random = new Random(5);
        for (PatternClass c : RandomClasses.of(6, 90, 5)) {
            int n = c.kind().isSymmetric() ? 10 : 7;
            int width = 1 + random.nextInt(n + 1);
            Grading grading = new Grading(width, n / width + 1, random.nextInt(4));
            Rows rows = new Rows(CountListener.NONE);
            Resources resources = new Resources(1, 1L << 30, Budget.unlimited());
            GraphCount.run(CountJob.of(c, n), new BoxTable(c), grading, resources, rows, Long.SIZE);
            assertThat(rows.all().stream().map(row -> row.get(0)))
                    .as("%s in %s", c, grading)
                    .containsExactlyElementsOf(BruteForce.count(c, n));
        }
    }
}
