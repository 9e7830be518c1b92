package org.involute.algebra.solve;

import java.util.List;
import org.involute.algebra.Solution;
import org.involute.algebra.field.AlgebraicSeries;

/** A generating function, and the argument that proves it. */
public record Proof(AlgebraicSeries series, List<Solution.Step> steps) {
    public Proof {
        steps = List.copyOf(steps);
    }
}
