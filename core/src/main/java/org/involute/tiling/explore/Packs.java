package org.involute.tiling.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.involute.run.BadInputException;
import org.involute.search.Pack;
import org.involute.search.Plan;
import org.involute.spec.Strategy;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Tiling;
import org.involute.tiling.strategy.Factoring;
import org.involute.tiling.strategy.Fusion;
import org.involute.tiling.strategy.ObstructionInferral;
import org.involute.tiling.strategy.PointPlacement;
import org.involute.tiling.strategy.Reflection;
import org.involute.tiling.strategy.RequirementInsertion;
import org.involute.tiling.strategy.RequirementPlacement;
import org.involute.tiling.strategy.RowPlacement;
import org.involute.tiling.strategy.Separation;
import org.involute.tiling.strategy.Verification;
import org.jspecify.annotations.Nullable;

/** The packs of strategies on tilings, and the plans that run them. */
public final class Packs {
    /** The pack that schedules all the others. */
    public static final String AUTO = "auto";

    /** The names that {@link #plans} takes. */
    public static final List<String> NAMES = List.of(AUTO, "paper", "insertion", "rows", "points", "requirements");

    private final Verification verification = new Verification();
    private final Factoring factoring = new Factoring();
    private final ObstructionInferral inferral = new ObstructionInferral();
    private final Separation separation = new Separation();
    private final Reflection reflection = new Reflection();
    private final Fusion neighbours = Fusion.ofNeighbours();
    private final Fusion anyLines = Fusion.ofAnyLines();
    private final RowPlacement rows = new RowPlacement(RowPlacement.Scope.ALL);
    private final PointPlacement points = new PointPlacement();
    private final RequirementPlacement requirements = new RequirementPlacement();
    private final RequirementInsertion parts = new RequirementInsertion(RequirementInsertion.Scope.PARTS);

    private Packs() {}

    /** The strategy that a file names, or null. */
    static @Nullable Strategy<Tiling, GriddedPermutation> strategy(String name) {
        Packs p = new Packs();
        return Stream.of(
                        p.verification,
                        p.factoring,
                        p.inferral,
                        p.separation,
                        p.reflection,
                        p.anyLines,
                        p.rows,
                        p.points,
                        p.requirements,
                        p.parts)
                .filter(strategy -> strategy.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** The plans of a pack, with up to {@code variables} catalytic variables in an equation. */
    public static List<Plan<Tiling, GriddedPermutation>> plans(String name, int variables) {
        Packs packs = new Packs();
        List<Plan<Tiling, GriddedPermutation>> plans = new ArrayList<>();
        for (String pack : name.equals(AUTO) ? NAMES.subList(1, NAMES.size()) : List.of(name)) {
            for (Pack<Tiling, GriddedPermutation> variant : packs.variants(pack)) {
                int share = pack.equals("paper") || pack.equals("rows") ? 4 : 1;
                plans.add(new Plan<>(variant, Math.min(1, variables), 2 * share));
                if (variables > 1) {
                    plans.add(new Plan<>(variant, variables, share));
                }
            }
        }
        return plans;
    }

    private List<Pack<Tiling, GriddedPermutation>> variants(String name) {
        List<Strategy<Tiling, GriddedPermutation>> plain = List.of(verification, separation, factoring);
        List<Strategy<Tiling, GriddedPermutation>> sharp = List.of(verification, factoring, inferral, separation);
        List<Strategy<Tiling, GriddedPermutation>> upToSymmetry =
                List.of(verification, factoring, inferral, separation, reflection);
        return switch (name) {
            case "paper" -> List.of(new Pack<>(name, plain, List.of(neighbours), List.of(rows), Packs::weight));
            case "insertion" ->
                Stream.of(RowPlacement.Scope.BOTTOM, RowPlacement.Scope.TOP)
                        .map(end -> new Pack<>(
                                name, plain, List.of(neighbours), List.of(new RowPlacement(end)), Packs::weight))
                        .toList();
            case "rows" -> List.of(new Pack<>(name, sharp, List.of(anyLines), List.of(rows), Packs::weight));
            case "points" ->
                List.of(new Pack<>(name, upToSymmetry, List.of(anyLines), List.of(rows, points, parts), Packs::weight));
            case "requirements" ->
                List.of(new Pack<>(
                        name,
                        upToSymmetry,
                        List.of(anyLines),
                        List.of(
                                rows,
                                points,
                                requirements,
                                parts,
                                new RequirementInsertion(RequirementInsertion.Scope.CELLS),
                                new RequirementInsertion(RequirementInsertion.Scope.PAIRS)),
                        Packs::weight));
            default -> throw new BadInputException("there is no pack '" + name + "'; use one of " + NAMES);
        };
    }

    /** Ten for each cell and each required entry, and about one for every four obstructions. */
    private static int weight(Tiling tiling) {
        int required = 0;
        for (List<GriddedPermutation> list : tiling.requirements()) {
            required += list.get(0).size();
        }
        return 10 * (tiling.activeCells().size() + required) + tiling.obstructionVolume() / 20;
    }
}
