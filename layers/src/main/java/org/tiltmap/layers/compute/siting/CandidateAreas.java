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

/** Joins the cell clusters of tiles that come row by row, and keeps only the best of those that are complete. */
final class CandidateAreas {
    private static final Comparator<CellCluster> BEST_FIRST = Comparator.<CellCluster>comparingDouble(
                    cluster -> -(float) cluster.statistics.score())
            .thenComparingDouble(cluster -> -cluster.statistics.suitableKm2());

    private final double minAreaKm2;
    private final int maxCount;
    private final Map<Integer, CellCluster[]> bottoms = new HashMap<>();
    private final List<CellCluster> growing = new ArrayList<>();
    private List<CellCluster> best = List.of();
    private CellCluster[] right = new CellCluster[0];

    CandidateAreas(Scenario scenario) {
        this.minAreaKm2 = scenario.get(SitingKeys.MIN_AREA) / 100;
        this.maxCount = scenario.get(SitingKeys.MAX_CANDIDATES);
    }

    void add(TileClusters clusters) {
        Window tile = clusters.tile;
        if (tile.column() == 0) {
            close(tile.row());
        } else {
            TileClusters.join(right, clusters.left);
        }
        TileClusters.join(bottoms.getOrDefault(tile.column(), new CellCluster[0]), clusters.top);
        bottoms.put(tile.column(), clusters.bottom);
        right = clusters.right;
        growing.addAll(clusters.all);
    }

    List<SitingResult.Candidate> finish() {
        close(Integer.MAX_VALUE);
        return best.stream()
                .map(cluster -> new SitingResult.Candidate(cluster.outline(), cluster.statistics))
                .toList();
    }

    /** Ranks the clusters that end before a row, since they cannot grow any more. */
    private void close(int row) {
        Predicate<CellCluster> complete = cluster -> cluster.box().endRow() < row;
        growing.removeIf(cluster -> !cluster.isRoot());
        Stream<CellCluster> large =
                growing.stream().filter(complete).filter(cluster -> cluster.statistics.suitableKm2() >= minAreaKm2);
        best = Stream.concat(best.stream(), large)
                .sorted(BEST_FIRST)
                .limit(maxCount)
                .toList();
        growing.removeIf(complete);
    }
}
