package org.involute.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.involute.mosaic.Cluster;
import org.involute.mosaic.graph.GraphCount;
import org.involute.mosaic.plan.Rows;
import org.involute.mosaic.plan.Survey;
import org.involute.mosaic.work.CountJob;
import org.involute.mosaic.work.CountListener;
import org.involute.mosaic.work.CountStatistics;
import org.involute.mosaic.work.OutOfSpaceException;
import org.involute.mosaic.work.Resources;
import org.involute.run.BadInputException;
import org.involute.run.NoResultException;

/**
 * Counts on Spark. Short counts on the driver first choose the cheapest symmetric basis, and the cluster's terms must
 * agree with theirs.
 */
public final class SparkCluster implements Cluster {
    /** Each layer is a Spark job that depends on all before it, so their cost grows with the square of their number. */
    static final int MAX_LENGTH = 300;

    @Override
    public Statistics count(CountJob job, String master, Resources resources, CountListener listener) {
        if (job.n() > MAX_LENGTH) {
            throw new BadInputException("--spark is limited to n=" + MAX_LENGTH
                    + "; a class that gets further has few states, and is quicker on one machine");
        }
        Connection connection = new Connection(master);
        SparkConf conf = connection.settings(job);
        long recordsPerTask = recordsPerTask(conf);
        connection.requireReachable();
        Rows rows = new Rows(listener);
        CountJob cheapest = survey(job, resources, rows);
        JavaSparkContext spark = start(conf);
        try {
            Partitioning partitioning = new Partitioning(spark::defaultParallelism, recordsPerTask);
            return new DistributedCount(cheapest, Digits.BITS, new Shuffles(spark), partitioning)
                    .run(resources.budget(), rows);
        } catch (RuntimeException e) {
            if (spark.sc().isStopped()) {
                throw new NoResultException("Spark was shut down before the count ended", e);
            }
            throw e;
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new NoResultException(
                    "Spark gave up: " + firstLine(e) + "\nIf memory ran out, raise spark.executor.memory or lower "
                            + Partitioning.RECORDS_PER_TASK + "; if a disk filled, move spark.local.dir",
                    e);
        } finally {
            spark.close();
            Expanders.release();
        }
    }

    private static CountJob survey(CountJob job, Resources resources, Rows rows) {
        Survey survey = new Survey(job, GraphCount::run, resources, rows);
        try {
            survey.prepare(job.n());
        } catch (OutOfSpaceException e) {
            rows.note("memory is too short for a full survey of the symmetric bases");
        }
        rows.expect(job.n(), survey.trend().predict(CountStatistics::states, job.n()));
        return job.withClass(survey.table().patternClass());
    }

    private static JavaSparkContext start(SparkConf conf) {
        try {
            return new JavaSparkContext(conf);
        } catch (Exception e) {
            throw new NoResultException("Spark did not start: " + firstLine(e), e);
        }
    }

    private static long recordsPerTask(SparkConf conf) {
        String text = conf.get(Partitioning.RECORDS_PER_TASK, Long.toString(Partitioning.DEFAULT_RECORDS_PER_TASK));
        if (!text.matches("[1-9][0-9]{0,8}")) {
            throw new BadInputException(
                    Partitioning.RECORDS_PER_TASK + " must be a number from 1 to 999999999, not '" + text + "'");
        }
        return Long.parseLong(text);
    }

    private static String firstLine(Exception e) {
        return String.valueOf(e.getMessage()).lines().findFirst().orElse(e.toString());
    }
}
