package org.involute.mosaic.graph;

import org.involute.mosaic.MethodContract;
import org.involute.mosaic.plan.Method;

class GraphCountTest extends MethodContract {
    @Override
    protected Method method() {
        return GraphCount::run;
    }

    @Override
    protected Method withShortDigits() {
        return (job, table, resources, listener) -> GraphCount.run(job, table, resources, listener, 3);
    }
}
