package org.involute.mosaic;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.involute.mosaic.graph.GraphCount;
import org.involute.mosaic.layer.LayeredCount;
import org.involute.mosaic.layer.WorkDirectory;
import org.involute.mosaic.plan.Rows;
import org.involute.mosaic.plan.Survey;
import org.involute.mosaic.plan.Trend;
import org.involute.mosaic.work.CountJob;
import org.involute.mosaic.work.CountListener;
import org.involute.mosaic.work.CountStatistics;
import org.involute.mosaic.work.OutOfSpaceException;
import org.involute.mosaic.work.Resources;
import org.involute.run.NoResultException;
import org.involute.run.OutOfTimeException;
import org.involute.run.Units;

/** Carries out one count: surveys the class, sees whether the count will fit, and runs it. */
final class CountPlan {
    /** A count is refused unseen only when a run of this much work predicts that it will not fit. */
    private static final double CONVINCING_WORK = 500_000;

    /** Predictions of memory are good to about this factor, either way. */
    private static final double DOUBT = 1.25;

    /** A run of this much work is mostly compiled code, so that its pace holds for larger ones. */
    private static final double STEADY_WORK = 2_000_000;

    /** The part of the time left that the last run of {@link #asFarAsPossible} is planned to take. */
    private static final double TIME_SHARE = 0.7;

    private final CountJob job;
    private final Resources resources;
    private final Rows rows;

    CountPlan(CountJob job, Resources resources, CountListener listener) {
        this.job = job;
        this.resources = resources;
        this.rows = new Rows(listener);
    }

    CountResult inMemory() {
        Survey survey = new Survey(job, GraphCount::run, resources, rows);
        try {
            survey.prepare(job.n());
            for (double work = CONVINCING_WORK; isTooLarge(survey) && work < Long.MAX_VALUE; work *= 2) {
                survey.climbTo(work, job.n());
                // A prediction holds to about twice the length that it comes from.
                int trusted = Math.min(job.n(), 2 * survey.trend().length());
                if (survey.trend().work() >= CONVINCING_WORK
                        && survey.trend().bytes(trusted) > DOUBT * resources.maxBytes()) {
                    throw new OutOfSpaceException();
                }
            }
            CountStatistics statistics = survey.finish(job.n());
            return new CountResult(rows.all(), survey.table().patternClass(), statistics);
        } catch (OutOfSpaceException | OutOfMemoryError e) {
            int fits = survey.reach(job.n() - 1, resources.maxBytes() / DOUBT, Double.POSITIVE_INFINITY);
            double bytes = survey.trend().bytes(job.n());
            String need = bytes > resources.maxBytes() && bytes < Units.UNIMAGINABLE_BYTES
                    ? "about " + Units.bytes(bytes) + ", more than"
                    : "more than";
            throw new NoResultException(
                    "not enough memory: n=" + job.n() + " needs " + need + " the "
                            + Units.bytes((double) resources.maxBytes())
                            + " that states may take; n=" + fits
                            + " would fit. Give it more with --memory, or let it use the disk with --work-dir",
                    e);
        }
    }

    private boolean isTooLarge(Survey survey) {
        return survey.trend().bytes(job.n()) > DOUBT * resources.maxBytes();
    }

    CountResult onDisk(Path folder) {
        try (WorkDirectory directory = WorkDirectory.open(folder, job)) {
            if (directory.isNew()) {
                Survey survey = new Survey(job, LayeredCount::inMemory, resources, rows);
                try {
                    survey.prepare(job.n());
                } catch (OutOfSpaceException e) {
                    rows.note("memory is too short for a full survey of the symmetric bases");
                }
                Trend trend = survey.trend();
                directory.start(
                        survey.table(),
                        trend.predict(CountStatistics::states, job.n()),
                        trend.predict(s -> s.widest() * s.bytesPerState(), job.n()),
                        resources);
            }
            CountStatistics statistics = directory.count(resources, rows);
            return new CountResult(rows.all(), directory.counted(), statistics);
        }
    }

    List<List<BigInteger>> asFarAsPossible() {
        rows.row(0, List.of(BigInteger.ONE));
        Survey survey = new Survey(job, GraphCount::run, resources, rows);
        try {
            while (survey.trend().length() < job.n()) {
                double seconds = TIME_SHARE * resources.budget().remaining().toMillis() / 1000;
                int target = survey.reach(job.n(), resources.maxBytes() / DOUBT, seconds);
                // Short runs are slow for their work, so they promise too little.
                boolean early = resources.budget().elapsed().toMillis() * 0.001 < seconds / 4;
                if (survey.isWorthClimbing(early ? job.n() : target)) {
                    survey.climb(early ? job.n() : target);
                } else if (target > survey.trend().length()) {
                    survey.finish(target);
                } else {
                    break;
                }
            }
            return rows.all();
        } catch (OutOfTimeException | OutOfSpaceException | OutOfMemoryError e) {
            return rows.all();
        }
    }

    CountEstimate estimate(boolean onDisk) {
        Survey survey = new Survey(job, onDisk ? LayeredCount::inMemory : GraphCount::run, resources, rows);
        try {
            survey.climbTo(STEADY_WORK, job.n());
            if (survey.trend().work() < STEADY_WORK) {
                survey.finish(job.n());
            }
        } catch (OutOfSpaceException e) {
            rows.note("the estimate rests on short runs, for lack of memory");
        }
        CountEstimate estimate = CountEstimate.inMemory(survey.table().patternClass(), survey.trend(), job.n());
        return onDisk ? estimate.onDisk((double) resources.maxBytes()) : estimate;
    }
}
