package org.involute.mosaic;

import java.math.BigInteger;
import java.util.List;
import org.involute.mosaic.work.CountStatistics;
import org.involute.perm.PatternClass;

/**
 * A finished count.
 *
 * @param rows for each length from 0, the counts by fixed points or else the one total
 * @param counted the symmetric class that was counted
 */
public record CountResult(List<List<BigInteger>> rows, PatternClass counted, CountStatistics statistics) {}
