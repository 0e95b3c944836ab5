package org.tiltmap.layers.compute.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.terrain.Window;

/** Joins the patches of tiles that come row by row, and keeps only the best of those that are complete. */
final class CandidateAreas {
    private static final Comparator<CellCluster> BEST_FIRST = Comparator.<CellCluster>comparingDouble(
                    patch -> -(float) patch.tally.score())
            .thenComparingDouble(patch -> -patch.tally.suitableKm2());

    private final double leastKm2;
    private final int most;
    private final Map<Integer, CellCluster[]> bottoms = new HashMap<>();
    private final List<CellCluster> growing = new ArrayList<>();
    private List<CellCluster> best = List.of();
    private CellCluster[] right = new CellCluster[0];

    CandidateAreas(Scenario scenario) {
        this.leastKm2 = scenario.get(SitingKeys.LEAST_AREA) / 100;
        this.most = scenario.get(SitingKeys.MOST_CANDIDATES);
    }

    void add(TileClusters patches) {
        Window tile = patches.tile;
        if (tile.column() == 0) {
            close(tile.row());
        } else {
            TileClusters.join(right, patches.left);
        }
        TileClusters.join(bottoms.getOrDefault(tile.column(), new CellCluster[0]), patches.top);
        bottoms.put(tile.column(), patches.bottom);
        right = patches.right;
        growing.addAll(patches.all);
    }

    List<SitingResult.Candidate> finish() {
        close(Integer.MAX_VALUE);
        return best.stream()
                .map(patch -> new SitingResult.Candidate(patch.outline(), patch.tally))
                .toList();
    }

    /** A patch that ends short of a row can grow no more. */
    private void close(int row) {
        Predicate<CellCluster> complete = patch -> patch.box().endRow() < row;
        growing.removeIf(patch -> !patch.standsAlone());
        best = Stream.concat(
                        best.stream(),
                        growing.stream().filter(complete).filter(patch -> patch.tally.suitableKm2() >= leastKm2))
                .sorted(BEST_FIRST)
                .limit(most)
                .toList();
        growing.removeIf(complete);
    }
}
