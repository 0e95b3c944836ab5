package org.tiltmap.layers.compute.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tiltmap.core.economics.siting.PlantSize;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.scenario.PlanKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.layers.compute.plants.BestItems;
import org.tiltmap.layers.compute.plants.PlantCells;
import org.tiltmap.layers.compute.plants.PlantLand;
import org.tiltmap.layers.compute.plants.PlantOutlines;
import org.tiltmap.layers.compute.plants.PlantSite;
import org.tiltmap.layers.support.Progress;

/** A map's candidate areas: of all the plants that its land holds, those with the highest mean score. */
final class CandidateAreas {
    /** Kept in reserve, since an area may become too small at its region's border. */
    private static final int RESERVE = 100;

    private static final Comparator<PlantLand> BEST_FIRST = Comparator.<PlantLand>comparingDouble(
                    land -> -(float) land.score())
            .thenComparingDouble(land -> -(float) land.areaHa())
            .thenComparing(PlantLand::cells, PlantCells.BY_POSITION);

    private CandidateAreas() {}

    static List<SitingResult.Candidate> find(
            SitingContext context, SitingScheduler scheduler, SitingResult result, Score score, Progress progress) {
        Scenario scenario = context.criteria.scenario();
        int count = scenario.get(SitingKeys.MAX_CANDIDATES);
        if (count == 0) {
            return List.of();
        }
        PlantSize size = PlanKeys.candidateSize(scenario);
        BestItems<PlantLand> best = new BestItems<>(BEST_FIRST, land -> 0, RESERVE, count + RESERVE);
        new PlantFinder(context, scheduler, size).run(score, progress, land -> land, best::add);

        // The limits on slope do not count here, so that a stricter one cannot shorten the list.
        double excludedKm2 = result.removals().stream()
                .limit(context.criteria.exclusions().size())
                .mapToDouble(SitingResult.Removal::addedKm2)
                .sum();
        double leftKm2 = (result.total().mappedKm2() - excludedKm2) * scenario.get(SitingKeys.BEST_SHARE) / 100;
        PlantOutlines outlines = new PlantOutlines(result.grid(), context.criteria.regions(), size);
        List<SitingResult.Candidate> found = new ArrayList<>();
        for (PlantLand land : best.best()) {
            PlantSite site =
                    found.size() < count && leftKm2 > 0 ? outlines.site(land).orElse(null) : null;
            if (site != null) {
                ZonalStatistics statistics = context.newPlantStatistics();
                statistics.addSuitable(site.areaHa() / 100, land.returns(), land.score());
                found.add(new SitingResult.Candidate(land.cells().outline(), site, statistics));
                leftKm2 -= site.areaHa() / 100;
            }
        }
        return found;
    }
}
