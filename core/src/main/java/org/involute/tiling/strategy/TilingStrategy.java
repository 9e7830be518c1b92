package org.involute.tiling.strategy;

import org.involute.spec.Strategy;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Tiling;

/** A strategy on tilings. One implementation serves involutions, matchings and permutations. */
public interface TilingStrategy extends Strategy<Tiling, GriddedPermutation> {}
